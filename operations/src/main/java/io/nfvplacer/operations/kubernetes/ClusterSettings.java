package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.text.Text;
import java.time.Instant;
import java.util.List;

/**
 * How a listing is to be understood.
 *
 * @param siteLabel the host label whose value names a node
 * @param templates the filters' Deployments; empty if they are not known
 * @param time when the listing was made
 */
public record ClusterSettings(String siteLabel, List<Text> templates, Instant time) {}
