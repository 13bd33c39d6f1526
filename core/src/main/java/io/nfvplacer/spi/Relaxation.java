package io.nfvplacer.spi;

/**
 * A linear program that changes a little between solves, so that each starts from the last basis. Integrality is
 * ignored. Not thread-safe.
 */
public interface Relaxation extends AutoCloseable {
    /**
     * Appends a column.
     *
     * @param rows the positions of the existing rows in which it has a term
     * @param coefficients its coefficient in each of them
     */
    void addColumn(Column column, int[] rows, double[] coefficients);

    /** Appends a row on existing columns. */
    void addRow(Row row);

    /** Removes the rows at these ascending positions. The others close up and keep their order. */
    void removeRows(int[] rows);

    /** Changes the bounds of a column. */
    void setBounds(int column, double lower, double upper);

    /** Minimises, until done, until the seconds are up (they may be infinite), or until the monitor says to stop. */
    Outcome solve(double seconds, Monitor monitor);

    /** Right after {@link Outcome#SOLVED}: a new array with the value of each column. */
    double[] values();

    /**
     * Right after {@link Outcome#SOLVED}: a new array with the dual value of each row, which is the objective's
     * derivative by the row's side: positive where a lower side binds, negative where an upper side does.
     */
    double[] duals();

    @Override
    void close();
}
