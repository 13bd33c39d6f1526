package io.nfvplacer.cli;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.Nftables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that write rulesets. */
final class NftablesOptions {
    @Option(
            names = "--mark",
            paramLabel = "N",
            order = 70,
            description = "The mark of packets for the filters, such as 16 or 0x10. Default: 1.")
    private @Nullable String mark;

    @Option(
            names = "--dscp",
            paramLabel = "N",
            order = 71,
            description = "The DSCP by which later nodes know a filtered packet. Default: 7.")
    private @Nullable Integer dscp;

    @Option(
            names = "--inside-group",
            paramLabel = "N",
            order = 72,
            description = "The group of the interfaces on which that DSCP is trusted. Default: 4700.")
    private @Nullable Integer insideGroup;

    Nftables nftables() {
        Nftables nftables = Nftables.defaults();
        nftables = mark == null ? nftables : nftables.withMark(number(mark));
        nftables = dscp == null ? nftables : nftables.withDscp(dscp);
        return insideGroup == null ? nftables : nftables.withInsideGroup(insideGroup);
    }

    /** {@code ip rule} and {@code nft} print marks in hexadecimal. */
    private static long number(String mark) {
        try {
            return mark.matches("0[xX].*") ? Long.parseLong(mark.substring(2), 16) : Long.parseLong(mark);
        } catch (NumberFormatException malformed) {
            throw new InvalidInputException("--mark", Words.quote(mark) + " is not a mark. Write it like 16 or 0x10.");
        }
    }
}
