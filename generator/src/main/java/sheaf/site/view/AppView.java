package sheaf.site.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sheaf.expression.Fields;
import sheaf.expression.Filter;
import sheaf.expression.Missing;

/** {@code app}, whose one field holds the filters as values. */
record AppView(Visit visit) implements Fields {
    @Override
    public Object field(String name) {
        if (!name.equals("filters")) {
            return Missing.VALUE;
        }
        Map<String, Filter> filters = new LinkedHashMap<>();
        for (String each : visit.filterNames()) {
            visit.filter(each).ifPresent(filter -> filters.put(each, filter));
        }
        return filters;
    }

    @Override
    public List<String> names() {
        return List.of("filters");
    }

    @Override
    public String identity() {
        return "app";
    }
}
