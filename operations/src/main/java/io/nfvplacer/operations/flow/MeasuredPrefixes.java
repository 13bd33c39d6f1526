package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.operations.flow.Destinations.Destination;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names the addresses whose traffic is in an attack's volume, as disjoint prefixes. A longer prefix inside a victim's
 * is cut out of it if its traffic was counted elsewhere: a rule that diverted it too would use up the attack's rate.
 */
final class MeasuredPrefixes {
    /** The most pieces that all cutting may make. */
    private static final int MOST_PIECES = 200_000;
    /** The table of attacks must stay within the limits of the reader that imports it, with room for the rest. */
    private static final long CHARACTERS_IN_CELL = InputLimit.CHARACTERS.most() * 9L / 10;

    private static final long CHARACTERS_IN_TABLE = InputLimit.BYTES.most() / 4;

    /** A block with its text, which is made once however many attacks list it. */
    private record Piece(Block block, String text) {
        static Piece of(Block block) {
            return new Piece(block, block.toString());
        }
    }

    private final List<Destination> all;
    private final Victims victims;
    /** By the index of the victim, once an attack has needed them. */
    private final List<@Nullable List<Piece>> pieces;

    private final List<List<Piece>> byAttack = new ArrayList<>();
    private final long cellLength;
    private int piecesLeft = MOST_PIECES;
    private boolean widened;

    MeasuredPrefixes(Destinations destinations, Victims victims, List<AttackSum> attacks, Runnable cancellationCheck) {
        this.victims = victims;
        all = destinations.all();
        pieces = new ArrayList<>(Collections.nCopies(all.size(), null));
        long piecesListed = 0;
        for (AttackSum attack : attacks) {
            cancellationCheck.run();
            List<Piece> listed = piecesOf(attack);
            piecesListed += listed.size();
            // Past this, memory would run out before the lengths are known.
            byAttack.add(
                    piecesListed > 2L * InputLimit.TRAFFIC_SUMS.most()
                            ? fit(listed, CHARACTERS_IN_TABLE / attacks.size())
                            : listed);
        }
        cellLength = cellLength(
                byAttack.stream().mapToLong(MeasuredPrefixes::length).sorted().toArray());
    }

    /** The greatest length to which cells can be held so that all fit in the table. Takes their lengths, rising. */
    private static long cellLength(long[] lengths) {
        long left = CHARACTERS_IN_TABLE;
        for (int i = 0; i < lengths.length; i++) {
            long share = Math.min(CHARACTERS_IN_CELL, left / (lengths.length - i));
            if (lengths[i] > share) {
                return share;
            }
            left -= lengths[i];
        }
        return CHARACTERS_IN_CELL;
    }

    /** The prefixes of the attack at a position, in the order of their addresses. */
    List<String> of(int attack) {
        return fit(byAttack.get(attack), cellLength).stream().map(Piece::text).toList();
    }

    /** If the pieces are too many for so many characters, shorter prefixes cover them. */
    private List<Piece> fit(List<Piece> listed, long characters) {
        if (length(listed) <= characters) {
            return listed;
        }
        widened = true;
        List<Block> blocks = listed.stream().map(Piece::block).toList();
        while (blocks.stream().mapToLong(Block::longestText).sum() + blocks.size() > characters) {
            blocks = widen(blocks);
        }
        return blocks.stream().map(Piece::of).toList();
    }

    /** Whether some attack's prefixes also hold addresses that were not measured. */
    boolean wereWidened() {
        return widened;
    }

    private List<Piece> piecesOf(AttackSum attack) {
        List<Piece> listed = new ArrayList<>();
        for (int victim : attack.takeDestinations()) {
            List<Piece> known = pieces.get(victim);
            if (known == null) {
                known = cut(all.get(victim)).stream().map(Piece::of).toList();
                pieces.set(victim, known);
            }
            known.forEach(listed::add);
        }
        listed.sort(Comparator.comparing(Piece::block));
        return Block.outermost(listed, Piece::block);
    }

    /** Shortens the longest prefixes of the family that has more. */
    private static List<Block> widen(List<Block> blocks) {
        boolean ipv6 = 2 * blocks.stream().filter(Block::ipv6).count() > blocks.size();
        int longest = blocks.stream()
                .filter(block -> block.ipv6() == ipv6)
                .mapToInt(Block::length)
                .max()
                .orElseThrow();
        int most = Math.max(0, longest - (ipv6 ? 4 : 1));
        return Block.outermost(
                blocks.stream()
                        .map(block -> block.ipv6() == ipv6 ? block.shortenedTo(most) : block)
                        .toList(),
                block -> block);
    }

    private List<Block> cut(Destination victim) {
        List<Block> holes = new ArrayList<>();
        for (int i = victim.index() + 1;
                i < all.size() && victim.block().contains(all.get(i).block());
                i++) {
            if (all.get(i).target() != victim.target() || !victims.contains(i)) {
                holes.add(all.get(i).block());
            }
        }
        if (holes.isEmpty()) {
            return List.of(victim.block());
        }
        List<Block> rest = new ArrayList<>();
        victim.block().subtract(Block.outermost(holes, hole -> hole), rest, piecesLeft);
        if (rest.size() > piecesLeft) {
            widened = true;
            piecesLeft = 0;
            return List.of(victim.block());
        }
        piecesLeft -= rest.size();
        return rest;
    }

    private static long length(List<Piece> listed) {
        return listed.stream().mapToLong(piece -> piece.text().length() + 1).sum();
    }
}
