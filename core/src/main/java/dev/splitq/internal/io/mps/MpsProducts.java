package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;

/** The entries of one quadratic section, which belong to the objective or to a row. */
final class MpsProducts {
    /** Receives the coefficient of a product. */
    interface Target {
        void add(int first, int second, double coefficient);
    }

    final Terms entries = new Terms();
    private final String section;
    private final String title;
    private final Target target;

    /** Starts a section. {@code row} is the name after its heading, or empty. */
    MpsProducts(String section, String row, Target target) {
        this.section = section;
        this.title = row.isEmpty() ? section : section + " " + FileException.quote(row);
        this.target = target;
    }

    /** QMATRIX lists all of the Q in x'Qx / 2, and QUADOBJ and QSECTION one triangle of it. QCMATRIX has no half. */
    void finish(Text text) {
        boolean triangle = section.equals("QUADOBJ") || section.equals("QSECTION");
        boolean symmetric = (!triangle || entries.hasBothTriangles()) && entries.isSymmetric();
        if (triangle && symmetric) {
            text.notice(title
                    + " lists both triangles, and they are added; a full matrix belongs under QMATRIX or QCMATRIX");
        } else if (section.equals("QMATRIX") && !symmetric) {
            throw new FileException(text.name(), "QMATRIX is not symmetric; a single triangle belongs under QUADOBJ");
        } else if (section.equals("QCMATRIX") && !symmetric) {
            text.notice(title + " is not symmetric, and each of its entries counts once");
        }
        for (int k = 0; k < entries.size; k++) {
            boolean halved = triangle ? entries.rows[k] == entries.columns[k] : section.equals("QMATRIX");
            target.add(entries.rows[k], entries.columns[k], halved ? entries.values[k] / 2 : entries.values[k]);
        }
        entries.clear();
    }
}
