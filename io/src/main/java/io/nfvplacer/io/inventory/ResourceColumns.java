package io.nfvplacer.io.inventory;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.table.TableColumn;
import io.nfvplacer.io.table.TableRow;
import io.nfvplacer.io.text.InputLimit;
import java.util.LinkedHashMap;
import java.util.Map;

/** The columns of a node or type table that hold resources. */
final class ResourceColumns {
    private final Table table;
    private final Map<String, TableColumn> columns = new LinkedHashMap<>();
    private long entries;

    ResourceColumns(Table table) {
        this.table = table;
    }

    void add(String resource, TableColumn column) {
        if (columns.putIfAbsent(resource, column) != null) {
            throw table.placeOf(column).fault("two columns hold " + Words.quote(resource) + ". Remove or rename one.");
        }
    }

    /** The filled cells of a row, by name. */
    Map<String, Double> read(TableRow row, Measure measure) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        columns.forEach((name, column) -> row.amount(column, measure).ifPresent(amount -> amounts.put(name, amount)));
        entries += amounts.size();
        InputLimit.ENTRIES.check(entries, row::place);
        return amounts;
    }
}
