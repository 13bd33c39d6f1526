package io.nfvplacer.io.topology;

import java.util.List;
import java.util.Optional;

/**
 * What the caller says about a topology file, which overrules what the file says or suggests.
 *
 * @param directed whether every link is one-way
 * @param endColumns the headings of the two columns that hold a link's ends; empty to recognise them
 * @param bandwidthColumn the column or attribute that holds a link's bandwidth
 */
public record TopologyOptions(Optional<Boolean> directed, List<String> endColumns, Optional<String> bandwidthColumn) {
    /** The file decides everything. */
    public static final TopologyOptions NONE = new TopologyOptions(Optional.empty(), List.of(), Optional.empty());

    /** These options with every link one-way, or two-way. */
    public TopologyOptions withDirected(boolean oneWay) {
        return new TopologyOptions(Optional.of(oneWay), endColumns, bandwidthColumn);
    }

    /** These options with the columns of a link's ends named. */
    public TopologyOptions withEndColumns(String from, String to) {
        return new TopologyOptions(directed, List.of(from, to), bandwidthColumn);
    }

    /** These options with the bandwidth's column or attribute named. */
    public TopologyOptions withBandwidthColumn(String name) {
        return new TopologyOptions(directed, endColumns, Optional.of(name));
    }
}
