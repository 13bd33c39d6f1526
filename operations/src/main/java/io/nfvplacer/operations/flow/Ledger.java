package io.nfvplacer.operations.flow;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.flow.RouterTable.Router;
import io.nfvplacer.operations.text.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Accounts for the records and bytes that are in no attack, and for the routers that sent none. */
final class Ledger {
    /** Routers let a flow run a little past their active timeout. */
    private static final double LONGEST_USUAL_FLOW_IN_WINDOWS = 1.25;

    final Omission unknownRouter = new Omission("from an unknown router", "Add it to the table of routers.");
    final Omission noInterface =
            new Omission("with no input interface", "Have the router export it, or list its interfaces as \"all\".");
    final Omission inward =
            new Omission("from an inward interface", "That is right if the traffic was counted where it entered.");
    final Omission noPrefix =
            new Omission("to an address in no prefix", "If it is yours, add its prefix to the table of prefixes.");
    final Omission noSource = new Omission(
            "with reverse counters but no source address", "Have the collector write it, and the output interface.");
    final Omission earlier =
            new Omission("that lasted longer than the window", "Such a flow counts at its own mean rate.");

    /** The routers, by index, that sent a record. */
    final BitSet heard = new BitSet();
    /** The routers, by index, all of whose records counted because nothing said which interfaces face outward. */
    final BitSet unlisted = new BitSet();
    /** By the index of the destination, the bytes of TCP records whose flags are those of many flows. */
    final SparseSums mergedFlags = new SparseSums();

    long records;
    long noFlows;
    /** The bytes that entered for a listed prefix. */
    double entering;
    /** The part of them for addresses that cannot be victims. */
    double toBystanders;

    long longestFlowMillis;
    /** How to make the collector write what it left out; empty if it left out nothing. */
    String remedyForTimes = "";

    String remedyForFlags = "";

    private final RouterTable routers;
    private final MeterSettings settings;

    Ledger(RouterTable routers, MeterSettings settings) {
        this.routers = routers;
        this.settings = settings;
    }

    List<Router> silentRouters() {
        return routers.where(router -> !heard.get(router.index()) && !router.isInternal());
    }

    /** What was counted, and what was left out for a reason that needs no action. */
    List<String> summary(Victims victims, double exportedTwice) {
        List<String> lines = new ArrayList<>();
        lines.add(count(records) + ": " + victims.describe());
        double others = toBystanders + victims.bytesToOthers();
        if (others > 0) {
            lines.add("left out " + mbps(others) + " to listed addresses that are no victims.");
        }
        if (!inward.isEmpty()) {
            lines.add(inward.describe(settings, victims));
        }
        if (exportedTwice > 0) {
            lines.add("left out " + mbps(exportedTwice) + " that routers exported twice, on the way in and out.");
        }
        if (!earlier.isEmpty() && !hasLongFlows()) {
            lines.add(earlier.describe(settings, victims));
        }
        if (noFlows > 0) {
            lines.add("left out " + count(noFlows) + (noFlows == 1 ? " that is" : " that are")
                    + " no flow: without bytes, as an event is, or without an IP address.");
        }
        return lines;
    }

    /** The signs that traffic is missing from the attacks, or is in the wrong one. */
    List<String> doubts(Victims victims) {
        List<String> doubts = new ArrayList<>();
        for (Omission omission : List.of(unknownRouter, noInterface, noPrefix, noSource)) {
            if (!omission.isEmpty()) {
                doubts.add(omission.describe(settings, victims));
            }
        }
        if (hasLongFlows()) {
            doubts.add(earlier.describe(settings, victims) + " The longest took "
                    + Math.round(longestFlowMillis / 1000.0) + " s, so others may not have been exported in this window"
                    + " at all. Set the routers' active timeout to the window or less.");
        }
        if (entering == 0 && inward.bytes() > 0) {
            doubts.add("no record came in by an outward-facing interface. Check the indices in the table of routers.");
        }
        if (!unlisted.isEmpty()) {
            doubts.add("no interfaces are listed for " + names(routers.where(router -> unlisted.get(router.index())))
                    + ", so all records from there count, and a packet may count twice. List the interfaces that face"
                    + " outward.");
        }
        if (records == noFlows) {
            doubts.add("there are no " + (records == 0 ? "records" : "flows") + Measurement.IF_NO_FLOWS);
        } else {
            if (!silentRouters().isEmpty()) {
                doubts.add("no record came from " + names(silentRouters())
                        + ". If traffic enters there, check its export.");
            }
            if (noFlows > records / 2) {
                doubts.add("most records are no flows. Check that the collector writes their bytes and addresses.");
            }
        }
        if (victims.shareOf(mergedFlags) > 0) {
            doubts.add(mbps(victims.shareOf(mergedFlags)) + " count as \"tcp\" but may be a SYN flood: the collector"
                    + " has merged the TCP flags of many sources, and one ACK hides it. " + remedyForFlags);
        }
        if (!remedyForTimes.isEmpty()) {
            doubts.add("--peak cannot see bursts in records that have no time, so they were spread over the window. "
                    + remedyForTimes);
        }
        return doubts;
    }

    private boolean hasLongFlows() {
        return longestFlowMillis > LONGEST_USUAL_FLOW_IN_WINDOWS * settings.windowMillis();
    }

    private String mbps(double bytes) {
        return Words.number(settings.mbps(bytes)) + " Mbps";
    }

    private static String count(long records) {
        return records + (records == 1 ? " record" : " records");
    }

    static String names(List<Router> routers) {
        return Names.list(routers.stream().map(Router::toString).toList());
    }
}
