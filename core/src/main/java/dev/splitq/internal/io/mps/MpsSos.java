package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import dev.splitq.internal.io.Unsupported;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the section SOS or SETS: a line with a set's type and name, then one for each member and its weight. */
final class MpsSos {
    private final Text text;
    private final ModelBuilder model;
    private final Columns columns;
    private final List<Map.Entry<String, List<Variable>>> sets = new ArrayList<>();
    private final Map<String, List<Variable>> byName = new HashMap<>();

    MpsSos(Text text, ModelBuilder model, Columns columns) {
        this.text = text;
        this.model = model;
        this.columns = columns;
    }

    void read(MpsLine line) {
        List<String> words = line.words();
        boolean weighted = words.size() > 1 && Numbers.leads(words.get(words.size() - 1));
        // Some writers put the set's name before each member, and some a colon before its weight.
        String member = words.get(words.size() - (weighted ? 2 : 1));
        int variable = columns.find(columns.find(member) >= 0 ? member : member.replaceFirst(":[^:]*$", ""));
        boolean typed = line.keyword().matches("S[1-3]");
        if (typed && !(weighted && variable >= 0 && (words.size() == 2 || byName.containsKey(words.get(0))))) {
            start(line);
            return;
        }
        line.require(!sets.isEmpty() && words.size() < 4, "a set's type S1, or a member and its weight");
        List<Variable> last = sets.get(sets.size() - 1).getValue();
        List<Variable> members = words.size() > (weighted ? 2 : 1) ? byName.getOrDefault(words.get(0), last) : last;
        members.add(new Variable(variable >= 0 ? variable : columns.declared(member)));
    }

    private void start(MpsLine line) {
        List<String> words = line.words();
        int position = words.size() > 2 && words.get(1).equalsIgnoreCase("SOS") ? 2 : 1;
        String name = position < words.size() ? words.get(position) : "sos" + (sets.size() + 1);
        if (!line.keyword().equals("S1")) {
            throw text.error(Unsupported.orderedSet(name, line.keyword()));
        }
        List<Variable> members = new ArrayList<>();
        byName.put(name, members);
        sets.add(Map.entry(columns.original(name), members));
    }

    void finish() {
        sets.forEach(set -> model.sos1(set.getKey(), set.getValue().toArray(Variable[]::new)));
    }
}
