package sheaf.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Sequence;

/** {@code form.fields}: a list, in which a field can also be found by its name. */
record FieldList(List<Field> fields, Budget budget) implements Sequence, Fields {
    @Override
    public @Nullable Object at(int index) {
        return index < fields.size() ? fields.get(index) : null;
    }

    @Override
    public int size() {
        return fields.size();
    }

    @Override
    public boolean isTrue() {
        return !fields.isEmpty();
    }

    @Override
    public Object field(String name) {
        for (int i = 0; i < fields.size(); i++) {
            if (name.equals(fields.get(i).name())
                    || name.equals(Integer.toString(i))
                    || name.equals(Integer.toString(i - fields.size()))) {
                return fields.get(i);
            }
        }
        return Missing.VALUE;
    }

    @Override
    public List<String> names() {
        return fields.stream()
                .map(Field::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    @Override
    public String identity() {
        return "fields " + Values.fingerprint(fields, budget);
    }
}
