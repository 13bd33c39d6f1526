package io.nfvplacer;

/**
 * A link onto which the attacks can put more than its bandwidth before they are filtered. Honest traffic on it is then
 * lost, whatever is filtered behind it.
 *
 * @param from the id of the node at which the traffic enters the link
 * @param to the id of the node at its other end
 * @param volume the most that the attacks can bring to the link
 * @param explanation the cause and the remedy, in words
 */
public record FloodedLink(String from, String to, double bandwidth, double volume, String explanation) {}
