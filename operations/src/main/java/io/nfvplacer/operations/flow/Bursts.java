package io.nfvplacer.operations.flow;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.flow.Destinations.Destination;
import java.util.ArrayList;
import java.util.List;

/** Without {@code --peak}, watches for traffic that filled only a part of the window, so that its mean is too low. */
final class Bursts {
    /** A peak is worth a warning from this multiple of the mean. */
    private static final double LEAST_RATIO = 1.5;
    /** And only if the bursts add this share to the volume of all attacks. */
    private static final double LEAST_SHARE = 0.05;

    private static final int MOST_ATTACKS_WATCHED = 200_000;

    private final MeterSettings settings;
    /** The series of each attack, by its number. Series 0 is shared by all those that came too late for their own. */
    private final SparseSums series = new SparseSums();

    private final TimeProfiles byAttack;
    private final List<TimeProfiles> byDestination;

    Bursts(MeterSettings settings) {
        this.settings = settings;
        byAttack = new TimeProfiles(settings.windowMillis());
        byDestination = settings.thresholds().stream()
                .map(threshold -> new TimeProfiles(settings.windowMillis()))
                .toList();
    }

    void add(long attack, Destination destination, Traffic traffic) {
        int own = (int) series.get(attack);
        if (own == 0 && series.size() < MOST_ATTACKS_WATCHED) {
            own = series.size() + 1;
            series.add(attack, own);
        }
        byAttack.add(own, traffic.bytes(), traffic);
        for (int i = 0; i < byDestination.size(); i++) {
            double amount = traffic.amount(settings.thresholds().get(i).inPackets());
            byDestination.get(i).add(destination.index(), amount, traffic);
        }
    }

    /** A warning for the attack whose mean is most too low, and for a prefix that only its peak makes a victim. */
    List<String> doubts(List<AttackSum> attacks, Victims victims) {
        List<String> doubts = new ArrayList<>();
        double total = 0;
        double hidden = 0;
        double mostHidden = 0;
        String worst = "";
        for (AttackSum attack : attacks) {
            double ratio = byAttack.peakToMean((int) series.get(attack.number()));
            double excess = ratio < LEAST_RATIO ? 0 : attack.bytes() * (ratio - 1);
            total += attack.bytes();
            hidden += excess;
            if (excess > mostHidden) {
                mostHidden = excess;
                worst = "the attack from " + Words.quote(attack.source()) + " on "
                        + Words.quote(attack.target().node()) + " reached about " + Math.round(10 * ratio) / 10.0
                        + " times its mean of " + Words.number(settings.mbps(attack.bytes())) + " Mbps";
            }
        }
        if (hidden > LEAST_SHARE * total) {
            doubts.add(worst + ", so the volumes may be far too low." + remedy());
        }
        for (int i = 0; i < byDestination.size(); i++) {
            Threshold threshold = settings.thresholds().get(i);
            TimeProfiles profiles = byDestination.get(i);
            victims.others()
                    .filter(other -> profiles.peakToMean(other.index()) >= LEAST_RATIO
                            && threshold.isPassedBy(
                                    victims.mean(other, threshold) * profiles.peakToMean(other.index()), settings))
                    .findFirst()
                    .ifPresent(other -> doubts.add(other.block() + " is no victim by its mean of "
                            + threshold.describe(victims.mean(other, threshold), settings)
                            + ", but it was above the threshold for a part of the window." + remedy()));
        }
        return doubts;
    }

    private String remedy() {
        double seconds = settings.windowMillis() / 1000 / TimeProfiles.BINS;
        return " To plan for the highest rate, give --peak, such as --peak "
                + Words.number(seconds < 1 ? Math.ceil(seconds * 1000) / 1000 : Math.floor(seconds)) + ".";
    }
}
