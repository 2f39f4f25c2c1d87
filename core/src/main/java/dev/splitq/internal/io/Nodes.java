package dev.splitq.internal.io;

import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names at the ends of a list's edges, as binaries in the order of their first use. 2 and 2.0 are one node. */
public final class Nodes {
    private static final int MOST_NOTICES = 5;
    private static final Set<String> MISSING_VALUES = Set.of("nan", "#n/a", "<na>", "n/a", "null", "none", "-");

    private final Text text;
    private final ModelBuilder model;
    private final List<String> firstSpellings = new ArrayList<>();
    private boolean mergeNoticed;

    public Nodes(Text text) {
        this.text = text;
        model = text.remarks().newModel();
    }

    public int size() {
        return model.size();
    }

    public String name(int node) {
        return firstSpellings.get(node);
    }

    /** Returns the index of a name, which it adds if it is new. */
    public int index(String spelled) {
        int node = model.indexOf(spelled);
        if (node >= 0 && (mergeNoticed || firstSpellings.get(node).length() == spelled.length())) {
            return node;
        }
        String name = Names.canonical(spelled);
        node = model.indexOf(name);
        if (node < 0) {
            InputLimits.check(model.size() + 1L, InputLimits.VARIABLES, "variables");
            firstSpellings.add(Encodings.composed(spelled));
            return model.binary(name).index();
        }
        if (!mergeNoticed && !name(node).equals(Encodings.composed(spelled))) {
            mergeNoticed = true;
            text.notice("names that spell the same whole number, such as " + FileException.quote(name(node)) + " and "
                    + FileException.quote(spelled) + ", are one node");
        }
        return node;
    }

    /** Returns a builder that holds the nodes, and points out names that may have been meant as one. */
    public ModelBuilder finish() {
        if (firstSpellings.stream().allMatch(name -> Numbers.label(Names.canonical(name)) >= 0)) {
            return model;
        }
        noticeLookalikes();
        // Beside 1.1, the name 1.0 is no float that stands for 1.
        if (firstSpellings.stream().allMatch(name -> name.equals(Names.canonical(name)))
                || firstSpellings.stream()
                        .noneMatch(name -> Names.canonical(name).contains("."))) {
            return model;
        }
        ModelBuilder spelled = Model.builder().constant(model.build().offset());
        firstSpellings.forEach(spelled::binary);
        return spelled;
    }

    private void noticeLookalikes() {
        Map<String, String> seen = new HashMap<>();
        int count = 0;
        for (String name : firstSpellings) {
            String loose = Names.loose(name);
            String other = seen.putIfAbsent(loose, name);
            if (other != null && ++count <= MOST_NOTICES) {
                text.notice(Names.differ(other, name));
            } else if (other == null && MISSING_VALUES.contains(loose)) {
                text.notice(FileException.quote(name) + " is read as a name, though it may mark a missing value");
            }
        }
        if (count > MOST_NOTICES) {
            text.notice((count - MOST_NOTICES) + " more names differ from another only in their spelling");
        }
    }
}
