package io.nfvplacer.io.report;

import io.nfvplacer.Instance;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.report.ReportTable.TableCell;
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
            "state.js",
            "markers.js",
            "labels.js",
            "viewport.js",
            "map.js",
            "details.js",
            "tables.js",
            "curve.js",
            "main.js");

    private HtmlPage() {}

    /** The whole page. */
    public static String render(Instance instance, Summary summary, List<PlanView> views) {
        String style = resource("report.css");
        String script = SCRIPTS.stream().map(HtmlPage::resource).collect(Collectors.joining("\n"));
        Map<String, String> slots = Map.ofEntries(
                Map.entry("style", style),
                Map.entry("styleHash", hash(style)),
                Map.entry("script", script),
                Map.entry("scriptHash", hash(script)),
                Map.entry("data", MapData.json(instance, views)),
                Map.entry("name", escape(instance.name().isBlank() ? "Unnamed network" : instance.name())),
                Map.entry("size", size(instance)),
                Map.entry("verdict", escape(summary.verdict())),
                Map.entry("severity", summary.severity().name().toLowerCase(Locale.ROOT)),
                Map.entry("figures", join(summary.figures(), HtmlPage::figure)),
                Map.entry("paragraphs", join(summary.paragraphs(), HtmlPage::paragraph)),
                Map.entry(
                        "tables",
                        join(
                                summary.withTable(new ResultTables(instance).groups())
                                        .tables(),
                                HtmlPage::table)),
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

    private static String figure(Summary.KeyFigure figure) {
        return "<div>" + element("dt", figure.name()) + element("dd", figure.value()) + "</div>";
    }

    private static String paragraph(Summary.Paragraph paragraph) {
        return element("p", (paragraph.text() + " " + paragraph.command()).strip());
    }

    private static String table(ReportTable table) {
        var html = new StringBuilder("<section class=\"card table\">").append(element("h2", table.title()));
        html.append("<div tabindex=\"0\"><table><thead>");
        row(
                html,
                "th",
                table,
                table.headings().stream()
                        .map(heading -> TableCell.of(heading.name()))
                        .toList());
        html.append("</thead><tbody>\n");
        table.rows().forEach(cells -> row(html, "td", table, cells));
        html.append("</tbody></table></div>");
        return html.append(table.note().isEmpty() ? "" : element("p", table.note()))
                .append("</section>")
                .toString();
    }

    private static void row(StringBuilder html, String tag, ReportTable table, List<TableCell> cells) {
        html.append("<tr>");
        for (int c = 0; c < cells.size(); c++) {
            List<String> pieces = cells.get(c).pieces();
            html.append("<" + tag + (table.headings().get(c).numeric() ? " class=\"number\">" : ">"));
            html.append(pieces.size() == 1 ? escape(pieces.get(0)) : join(pieces, piece -> element("span", piece)));
            html.append("</" + tag + ">");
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
