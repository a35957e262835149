package sheaf.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.logic.xml.Name;

/** The custom tags of a library, and the items of its data tags. */
public final class CustomTags {
    private final Layered<Name, CustomTag> tags = new Layered<>();
    private final Map<String, CallableTag> callables = new HashMap<>();
    private final Map<String, DataTag> dataTags = new TreeMap<>();
    private final Map<Name, List<DataItem>> items = new HashMap<>();

    void add(ElementReader element, CustomTag tag) {
        String local = tag.name().local();
        tags.add(tag.name(), "the tag <" + local + ">", element, tag);
        if (tag instanceof CallableTag callable) {
            callables.putIfAbsent(local, callable);
        } else if (tag instanceof DataTag data) {
            dataTags.putIfAbsent(local, data);
        }
    }

    void add(DataItem item) {
        items.computeIfAbsent(item.tag(), unused -> new ArrayList<>()).add(item);
    }

    /** The tag in a layer, or with no layer given the highest. */
    @Nullable
    CustomTag find(Name name, @Nullable String layer) {
        return tags.find(name, layer);
    }

    /** The highest callable tag of this name in any namespace. */
    @Nullable
    CallableTag callable(String local) {
        return callables.get(local);
    }

    /** With no namespace given, the highest in any. */
    public @Nullable DataTag dataTag(@Nullable String namespace, String local) {
        if (namespace == null) {
            return dataTags.get(local);
        }
        return find(new Name(namespace, local), null) instanceof DataTag tag ? tag : null;
    }

    List<DataItem> items(Name tag) {
        return items.getOrDefault(tag, List.of());
    }

    List<Name> names() {
        return tags.keys();
    }

    List<String> dataNames() {
        return List.copyOf(dataTags.keySet());
    }
}
