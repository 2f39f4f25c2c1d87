package dev.splitq.cli.internal.report;

import dev.splitq.cli.internal.terminal.Text;
import java.util.List;

/** Markup under construction. Values go in only through templates, which escape them, so a name always stays text. */
public final class Html {
    private static final String HOLE = "{}";

    private final StringBuilder markup = new StringBuilder();

    public static Html of(String template, Object... values) {
        return new Html().add(template, values);
    }

    /** Returns a table whose cells are text or markup. */
    static Html table(List<String> headings, List<? extends List<?>> rows) {
        Html table = of("<table><tr>");
        headings.forEach(heading -> table.add("<th>{}</th>", heading));
        for (List<?> row : rows) {
            table.add("</tr>\n<tr>");
            row.forEach(cell -> table.add("<td>{}</td>", cell));
        }
        return table.add("</tr></table>");
    }

    /** Returns a bar that is filled to a share from 0 to 1. */
    static Html bar(double share, String colour) {
        return of("<span class='bar {}'><i style='width:{}%'></i></span>", colour, 100 * share);
    }

    /**
     * Appends a template with each <code>{}</code> replaced by a value: markup as it is, a double as a coordinate with
     * one decimal, and anything else as text.
     */
    Html add(String template, Object... values) {
        int from = 0;
        for (Object value : values) {
            int hole = template.indexOf(HOLE, from);
            markup.append(template, from, hole);
            if (value instanceof Html html) {
                markup.append(html.markup);
            } else if (value instanceof Double coordinate) {
                markup.append(Math.round(10 * coordinate) / 10.0);
            } else {
                escape(Text.printable(value.toString()));
            }
            from = hole + HOLE.length();
        }
        markup.append(template, from, template.length());
        return this;
    }

    private void escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("<>&'\"".indexOf(c) >= 0) {
                markup.append("&#").append((int) c).append(';');
            } else {
                markup.append(c);
            }
        }
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
