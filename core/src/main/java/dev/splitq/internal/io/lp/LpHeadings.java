package dev.splitq.internal.io.lp;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tells the heading of a section from a row or a variable with a keyword's name. The format does not, and PuLP lists
 * its integers one to a line, without indenting them, just as it writes its headings.
 */
final class LpHeadings {
    private static final int LONGEST = 24;

    private final Text text;
    private final Columns columns;
    private final BitSet listed = new BitSet();
    private @Nullable LpSection section;
    private String heading = "";
    private int headingColumn;
    private boolean membersIndented;
    private boolean openedWithColon;

    LpHeadings(Text text, Columns columns) {
        this.text = text;
        this.columns = columns;
    }

    /** Returns whether the file starts as lp_solve's do, with "max:" or "min:". */
    boolean openedWithColon() {
        return openedWithColon;
    }

    /** Notes a member of the current list, with its column if it starts its line, or else -1. */
    void listed(int variable, int column) {
        listed.set(variable);
        membersIndented |= column > headingColumn;
    }

    /** Returns the section that the word just read opens, and consumes the rest of its heading, or returns null. */
    @Nullable
    LpSection open(String word, int column, boolean afterLabel) {
        if (word.length() > LONGEST || Numbers.isDigit(word.charAt(word.length() - 1))) {
            return null;
        }
        boolean indented = section != null && column > headingColumn;
        boolean hyphenated = text.peek(0) == '-';
        text.hasToken();
        int length = hyphenated ? 1 : 0;
        while (length < LONGEST && Character.isLetter(text.peek(length))) {
            length++;
        }
        String second = text.rest(length);
        LpSection twoWords = LpSection.named(hyphenated ? word + second : word + " " + second);
        if (twoWords != null && !(section != null && section.isList() && columns.find(word) >= 0)) {
            text.skip(length);
            text.skip(text.peek(0) == ':' ? 1 : 0);
            return enter(twoWords, word, column);
        }
        LpSection oneWord = LpSection.named(word);
        if (oneWord == null
                || (second.equalsIgnoreCase("free") && section == LpSection.BOUNDS)
                || (indented && columns.find(word) >= 0)) {
            return null;
        }
        if (section == null) {
            openedWithColon = text.peek(0) == ':';
            text.skip(openedWithColon ? 1 : 0);
            return "*^<>=".indexOf(text.peek(0)) >= 0 ? null : enter(oneWord, word, column);
        }
        boolean termsMayFollow = oneWord == LpSection.CONSTRAINTS && section.isObjective() && !indented;
        if ((termsMayFollow ? "*^<>=:" : "*^<>=:+-").indexOf(text.peek(0)) >= 0 || (afterLabel && indented)) {
            return null;
        }
        return section.isList() && isMember(word, oneWord) ? null : enter(oneWord, word, column);
    }

    /** Decides about a keyword that starts a line of a list, and is not indented. */
    private boolean isMember(String word, LpSection keyword) {
        int variable = columns.find(word);
        if (variable < 0 || listed.get(variable) || membersIndented) {
            return false;
        }
        boolean alone = !text.hasField();
        String next = "";
        if (alone) {
            text.mark();
            boolean more = text.nextLine();
            boolean headsIndented = more && text.column() > headingColumn;
            next = more ? text.rest(InputLimits.NAME_BYTES) : "";
            text.rewind();
            if (!more || headsIndented) {
                return false;
            }
        }
        if (!sameCase(word, heading)
                || keyword == section
                || keyword == LpSection.END
                || keyword == LpSection.CONSTRAINTS
                || keyword.isObjective()) {
            return true;
        }
        // PuLP gives each general integer a bound, and no binary.
        int follower = columns.find(next);
        boolean member = !(section == LpSection.GENERAL
                        && keyword == LpSection.BINARY
                        && follower >= 0
                        && !columns.hasBound(follower))
                && (keyword.isList() || next.chars().noneMatch(c -> "<>=:".indexOf(c) >= 0));
        text.notice(FileException.quote(word) + " on line " + text.lineNumber()
                + " may be a heading or a variable, and is read as a " + (member ? "variable" : "heading")
                + "; indent the variables of a list to settle it");
        return member;
    }

    /** Returns whether two words are both in lower case, both capitalised or both in upper case. */
    private static boolean sameCase(String one, String other) {
        return Character.isUpperCase(one.charAt(0)) == Character.isUpperCase(other.charAt(0))
                && Character.isUpperCase(one.charAt(1)) == Character.isUpperCase(other.charAt(1));
    }

    private LpSection enter(LpSection opened, String word, int column) {
        // "Subject To" may follow the objective on its line.
        headingColumn = section != null && word.equalsIgnoreCase("subject") ? headingColumn : column;
        section = opened;
        heading = word;
        listed.clear();
        membersIndented = false;
        return opened;
    }
}
