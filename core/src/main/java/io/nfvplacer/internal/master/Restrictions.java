package io.nfvplacer.internal.master;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The limits in force on a master. One on a single node is a column's bound. Any other is a row with a switch: a fixed
 * column that is 0 while the limit holds, and otherwise makes the row slack. Removing a binding row would cost the basis.
 */
final class Restrictions {
    private final IndexedInstance instance;
    private final Master master;
    private final Ledger ledger;
    private final Map<Limit, Integer> switches = new HashMap<>();
    private final Deque<Integer> freeSwitches = new ArrayDeque<>();
    private List<Limit> limits = List.of();

    Restrictions(IndexedInstance instance, Master master, Ledger ledger) {
        this.instance = instance;
        this.master = master;
        this.ledger = ledger;
    }

    List<Limit> limits() {
        return limits;
    }

    void set(List<Limit> wanted) {
        int shared = 0;
        while (shared < Math.min(limits.size(), wanted.size())
                && limits.get(shared).equals(wanted.get(shared))) {
            shared++;
        }
        List<Limit> changed = new ArrayList<>(limits.subList(shared, limits.size()));
        changed.addAll(wanted.subList(shared, wanted.size()));
        limits = List.copyOf(wanted);
        for (Limit limit : changed) {
            if (limit.isBound()) {
                updateBounds(limit.type(), limit.nodes());
            } else {
                updateSwitch(limit);
            }
        }
    }

    /** Whether a row is that of a limit which is no longer in force. */
    boolean isLifted(Constraint constraint) {
        return constraint instanceof Constraint.Branch row && !limits.contains(row.limit());
    }

    /** Takes back the switch of a row that is being removed. */
    void release(Constraint.Branch row) {
        freeSwitches.add(Objects.requireNonNull(switches.remove(row.limit())));
    }

    private void updateBounds(int n, BitSet node) {
        int v = node.nextSetBit(0);
        master.admit(v);
        Domain domain = master.domain();
        domain.widen(n, v);
        for (Limit limit : limits) {
            if (limit.type() == n && limit.nodes().equals(node)) {
                domain.narrow(limit);
            }
        }
        ledger.setBounds(master.countColumn(n, v), domain.lower(n, v), domain.upper(n, v));
    }

    private void updateSwitch(Limit limit) {
        Integer column = switches.get(limit);
        if (column == null) {
            column = freeSwitches.isEmpty() ? ledger.addColumn(Column.continuous(0, 0)) : freeSwitches.remove();
            switches.put(limit, column);
            Row.Builder row = Row.builder().add(column, 1);
            for (int v : master.sites()) {
                row.add(master.countColumn(limit.type(), v), limit.nodes().get(v) ? limit.sign() : 0);
            }
            ledger.addRow(new Constraint.Branch(limit), row.atLeast(limit.sign() * limit.count()));
        }
        double allowance = limits.contains(limit) ? 0 : 100 + 2 * limit.count() + instance.enough(limit.type());
        ledger.setBounds(column, allowance, allowance);
    }
}
