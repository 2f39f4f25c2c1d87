package dev.splitq.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** The frame of a report: a heading, headline figures and cards. It has no script, and its policy lets it load nothing. */
public final class ReportPage {
    private final Html tiles = new Html();
    private final Html cards = new Html();

    void tile(String label, String value, String note) {
        tiles.add("<div><dt>{}</dt><dd>{}<small>{}</small></dd></div>\n", label, value, note);
    }

    public void card(String id, String title, String note, Html content) {
        cards.add("<section id='{}'><h2>{}</h2><p>{}</p>\n{}</section>\n", id, title, note, content);
    }

    public void wideCard(String id, String title, String note, Html content) {
        cards.add(
                "<section id='{}' class='wide {}'><h2>{}</h2><p>{}</p>\n{}</section>\n", id, id, title, note, content);
    }

    public void notices(List<String> lines) {
        if (!lines.isEmpty()) {
            Html items = new Html();
            lines.forEach(line -> items.add("<li>{}</li>", line));
            cards.add("<section id='notices' class='wide'><h2>Notices</h2><ul>{}</ul></section>\n", items);
        }
    }

    public String render(String command, String title, String subtitle) throws IOException {
        Html style;
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            style = Html.of(new String(in.readAllBytes(), UTF_8));
        }
        return Html.of("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>{} - splitq {}</title>
                <style>
                {}</style></head>
                <body><header><p class="brand">splitq {}</p><h1>{}</h1><p>{}</p></header>
                <dl class="tiles">{}</dl>
                <main>{}</main></body></html>
                """, title, command, style, command, title, subtitle, tiles, cards)
                .toString();
    }
}
