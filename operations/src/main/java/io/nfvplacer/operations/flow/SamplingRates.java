package io.nfvplacer.operations.flow;

import io.nfvplacer.operations.flow.RouterTable.Router;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the factor by which each record must be scaled, and the routers for which it may be wrong. */
final class SamplingRates {
    private static final Pattern ONE_IN_N = Pattern.compile("(?i)1 ?(?::|/|in|out of) ?(\\d{1,10})");

    private final RouterTable routers;
    private final OptionalInt option;

    // Each set holds routers by their index.
    private final BitSet withoutRate = new BitSet();
    private final BitSet withTheOptionsRate = new BitSet();
    private final BitSet withAnotherRate = new BitSet();
    private final BitSet scaledByNfdump = new BitSet();
    /** By format, since one collector may have scaled its records where another has not. */
    private final Map<FlowFormat, BitSet> unsampled = new EnumMap<>(FlowFormat.class);

    private final Set<FlowFormat> sampled = EnumSet.noneOf(FlowFormat.class);
    private boolean optionApplied;

    SamplingRates(RouterTable routers, OptionalInt option) {
        this.routers = routers;
        this.option = option;
    }

    /** The factor for a record's counters. The router is null if the table does not list it. */
    double factor(FlowRecord record, @Nullable Router router) {
        FlowFormat format = record.format();
        FieldText mark = record.optional(FlowField.SAMPLED);
        boolean markedScaled = mark.is("1") || mark.is("true");
        // A table with nfdump's headings and a column of rates was written by something else, and is not scaled.
        if (format.isNfdump() && (markedScaled || !record.has(FlowField.SAMPLING))) {
            note(scaledByNfdump, router);
            if (!mark.isEmpty()) {
                noteSampled(markedScaled, format, router);
            }
            return 1;
        }
        double rate = carriedRate(record);
        if (rate == 0) {
            note(withoutRate, router);
            optionApplied = true;
            return option.orElse(1);
        }
        note(rate == option.orElse(0) ? withTheOptionsRate : withAnotherRate, router);
        noteSampled(rate > 1, format, router);
        return rate;
    }

    private static double carriedRate(FlowRecord record) {
        FieldText text = record.optional(FlowField.SAMPLING);
        double rate = text.isEmpty() ? 0 : text.number();
        if (Double.isNaN(rate)) {
            Matcher ratio = ONE_IN_N.matcher(text);
            rate = ratio.matches() ? Double.parseDouble(ratio.group(1)) : rate;
        }
        if (!(rate == 0 || (rate >= 1 && rate <= 0x1p64)) || text.mayGroupThousands()) {
            throw record.malformed(FlowField.SAMPLING, "N, for one packet in N");
        }
        return rate;
    }

    private void noteSampled(boolean isSampled, FlowFormat format, @Nullable Router router) {
        if (isSampled) {
            sampled.add(format);
        } else {
            note(unsampledOf(format), router);
        }
    }

    private BitSet unsampledOf(FlowFormat format) {
        return unsampled.computeIfAbsent(format, unseen -> new BitSet());
    }

    private static void note(BitSet set, @Nullable Router router) {
        if (router != null && !router.isInternal()) {
            set.set(router.index());
        }
    }

    /** A note if nfdump has scaled nothing. That is right where no router samples, so it is no warning. */
    List<String> summary() {
        List<String> lines = new ArrayList<>();
        if (option.isEmpty() && !sampled.contains(FlowFormat.NFDUMP_JSON)) {
            add(
                    lines,
                    unsampledOf(FlowFormat.NFDUMP_JSON),
                    "nfdump took the records from %s"
                            + " as unsampled. If a router there samples, give nfcapd its rate with -s.");
        }
        return lines;
    }

    /** Every sign that a router's volumes are wrong by its sampling rate. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (option.isEmpty()) {
            add(
                    doubts,
                    withoutRate,
                    "records from %s carry no sampling rate, and were counted as they are. If the"
                            + " collector has not scaled them, the volumes are far too low: give --sampling.");
        } else {
            var ignored = (BitSet) withAnotherRate.clone();
            if (!optionApplied && option.getAsInt() > 1) {
                ignored.or(withTheOptionsRate);
            }
            add(
                    doubts,
                    ignored,
                    "--sampling was not applied to records from %s, as they carry their own rate. If"
                            + " that is wrong, correct it on the router or in the collector.");
        }
        if (option.orElse(1) > 1) {
            add(
                    doubts,
                    scaledByNfdump,
                    "--sampling was not applied to records from %s, as nfdump scales its"
                            + " records. Give nfcapd -s instead.");
        }
        // With --sampling 1, the operator has said that some routers do not sample.
        if (option.orElse(0) != 1) {
            var odd = new BitSet();
            sampled.forEach(format -> odd.or(unsampledOf(format)));
            add(
                    doubts,
                    odd,
                    "records from %s are not sampled, unlike others. If a router there samples, its volumes"
                            + " are far too low: have it export its sampling rate, or give the rate to the collector.");
        }
        return doubts;
    }

    private void add(List<String> doubts, BitSet set, String sentence) {
        if (!set.isEmpty()) {
            doubts.add(sentence.replace("%s", Ledger.names(routers.where(router -> set.get(router.index())))));
        }
    }
}
