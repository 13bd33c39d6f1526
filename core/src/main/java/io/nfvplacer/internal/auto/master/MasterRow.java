package io.nfvplacer.internal.auto.master;

/** An {@link Inequality} while it stands in the linear program. */
final class MasterRow {
    enum Origin {
        MODEL,
        CUT,
        BRANCH
    }

    final Inequality inequality;
    final Origin origin;

    /** In the linear program. */
    int number;

    /** For how many solves it has been slack. */
    int age;

    /** Whether it is a branch that is not in force, and is kept only for the sake of the basis. */
    boolean lifted;

    MasterRow(Inequality inequality, Origin origin) {
        this.inequality = inequality;
        this.origin = origin;
    }
}
