package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Names and label values for ids, which may be any text. Running Deployments are found by them, and a selector cannot
 * change, so what is derived here must stay as it is in every release.
 */
public final class ObjectNames {
    /** The host label whose value names a node, unless the user gives another. */
    public static final String ZONE = "topology.kubernetes.io/zone";

    static final String NODE_LABEL = "nfvplacer.io/node";
    static final String TYPE_LABEL = "nfvplacer.io/type";

    private static final int LONGEST = 63;
    private static final int DIGEST_BYTES = 5;
    private static final String NAME = "[A-Za-z0-9](?:[\\w.-]{0,61}[A-Za-z0-9])?";
    private static final Pattern LABEL_VALUE = Pattern.compile(NAME);
    private static final Pattern LABEL_KEY =
            Pattern.compile("(?:(?![^/]*(?:\\.[.-]|-\\.))[a-z0-9](?:[a-z0-9.-]{0,251}[a-z0-9])?/)?" + NAME);

    private ObjectNames() {}

    /** The given key, if a label can have it. */
    public static String siteLabel(String key) {
        if (!isLabelKey(key)) {
            throw new InvalidInputException(
                    "--site-label", Words.quote(key) + " is not the key of a label. Give one such as " + ZONE + ".");
        }
        return key;
    }

    static boolean isLabelKey(String key) {
        return LABEL_KEY.matcher(key).matches();
    }

    static boolean isLabelValue(String value) {
        return LABEL_VALUE.matcher(value).matches();
    }

    static String deployment(String node, String type) {
        String readable = slug("nfv-" + type + "-" + node).toLowerCase(Locale.ROOT);
        return withDigest(readable, type.length() + ":" + type + node);
    }

    /** The id itself, if a label can hold it. */
    static String labelValue(String id) {
        return isLabelValue(id) ? id : withDigest(slug(id), id);
    }

    /**
     * The value of the site label for each node's id. An operator types it, so "São Paulo" is plain Sao-Paulo, unless
     * that could mean another node too.
     */
    public static Map<String, String> sites(Instance instance) {
        Map<String, Long> uses = instance.nodes().stream()
                .collect(Collectors.groupingBy(node -> slug(node.id()), Collectors.counting()));
        Map<String, String> sites = new LinkedHashMap<>();
        for (Node node : instance.nodes()) {
            String slug = slug(node.id());
            boolean plain = !isLabelValue(node.id()) && isLabelValue(slug) && uses.getOrDefault(slug, 0L) == 1;
            sites.put(node.id(), plain ? slug : labelValue(node.id()));
        }
        return sites;
    }

    private static String slug(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }

    private static String withDigest(String slug, String identity) {
        String start = slug.substring(0, Math.min(slug.length(), LONGEST - 1 - 2 * DIGEST_BYTES));
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(identity.getBytes(StandardCharsets.UTF_8));
            return (start.isEmpty() || start.endsWith("-") ? start : start + "-")
                    + HexFormat.of().formatHex(digest, 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
