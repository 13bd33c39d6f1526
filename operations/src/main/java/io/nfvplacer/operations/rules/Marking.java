package io.nfvplacer.operations.rules;

/**
 * How routers tell packets apart.
 *
 * @param mark the kernel's mark of a packet for this node's filters
 * @param dscp the code point of a packet that some node has handed to its filters
 * @param insideGroup the group of the interfaces on which that code point is believed
 */
public record Marking(long mark, int dscp, int insideGroup) {}
