package io.nfvplacer.io.report;

import io.nfvplacer.Instance;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.report.Summary.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Fills {@code page.html} with a summary, the map's data, the style sheet and the scripts. The page's content security
 * policy admits those two by their hashes, and nothing else.
 */
public final class HtmlPage {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    /** They are joined into one module, so each sees what those before it declare. */
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "model.js",
            "markers.js",
            "labels.js",
            "viewport.js",
            "map.js",
            "details.js",
            "curve.js",
            "main.js");

    private HtmlPage() {}

    /** The whole page. */
    public static String render(Instance instance, Summary summary, List<Scene> scenes) {
        String style = resource("report.css");
        String script = SCRIPTS.stream().map(HtmlPage::resource).collect(Collectors.joining("\n"));
        Map<String, String> slots = Map.ofEntries(
                Map.entry("style", style),
                Map.entry("styleHash", hash(style)),
                Map.entry("script", script),
                Map.entry("scriptHash", hash(script)),
                Map.entry("data", MapData.json(instance, scenes)),
                Map.entry("name", escape(instance.name().isBlank() ? "Unnamed network" : instance.name())),
                Map.entry("size", size(instance)),
                Map.entry("verdict", escape(summary.verdict())),
                Map.entry("tone", summary.tone().name().toLowerCase(Locale.ROOT)),
                Map.entry("figures", join(summary.figures(), HtmlPage::figure)),
                Map.entry("paragraphs", join(summary.paragraphs(), text -> element("p", text))),
                Map.entry("points", pointPlans(instance, scenes)),
                Map.entry("tables", join(summary.tables(), HtmlPage::table)),
                Map.entry("footer", escape(summary.footer())));
        // One pass, so that a name which looks like a slot is never filled in its turn.
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    private static String size(Instance instance) {
        return Figures.count(instance.nodes().size(), "node") + ", "
                + Figures.count(instance.links().size(), "link") + ", "
                + Figures.count(instance.attacks().size(), "attack");
    }

    private static String figure(Summary.Figure figure) {
        return "<div>" + element("dt", figure.name()) + element("dd", figure.value()) + "</div>";
    }

    private static String pointPlans(Instance instance, List<Scene> scenes) {
        var tables = new Tables(instance);
        var html = new StringBuilder();
        for (Scene scene : scenes) {
            scene.point()
                    .ifPresent(point -> html.append("<div hidden>")
                            .append(table(tables.plan("Plan for " + Figures.amount(point.cost()), point.plan())))
                            .append("</div>\n"));
        }
        return html.toString();
    }

    private static String table(Table table) {
        var html = new StringBuilder("<section class=\"card table\">").append(element("h2", table.title()));
        if (table.rows().isEmpty()) {
            return html.append("<p>Start nothing.</p></section>").toString();
        }
        html.append("<div tabindex=\"0\"><table><thead>");
        row(
                html,
                "th",
                table,
                IntStream.range(0, table.headings().size())
                        .mapToObj(table::heading)
                        .toList());
        html.append("</thead><tbody>\n");
        table.rows().forEach(cells -> row(html, "td", table, cells));
        return html.append("</tbody></table></div></section>").toString();
    }

    private static void row(StringBuilder html, String tag, Table table, List<String> cells) {
        html.append("<tr>");
        for (int c = 0; c < cells.size(); c++) {
            html.append("<" + tag + (table.numeric(c) ? " class=\"number\">" : ">"));
            html.append(escape(cells.get(c))).append("</" + tag + ">");
        }
        html.append("</tr>\n");
    }

    private static <T> String join(List<T> items, Function<T, String> toHtml) {
        return items.stream().map(toHtml).collect(Collectors.joining("\n"));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    private static String escape(String text) {
        return Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException brokenJar) {
            throw new UncheckedIOException(brokenJar);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException("every Java platform has SHA-256", required);
        }
    }
}
