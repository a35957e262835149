package sheaf.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.text.Slugs;

/** One folder, such as {@code templates}, as the site and its themes give it together. */
public final class Layers {
    /** A layer's version of a file. */
    public record Entry(Layer layer, SourceFile file) {
        /** Adds to the layer's name the address of the mount that gives the file, unless that is null. */
        public Entry from(@Nullable String mount) {
            return mount == null ? this : new Entry(new Layer(layer.name() + " (" + mount + ")", layer.folder()), file);
        }
    }

    private final SortedMap<String, List<Entry>> entries = new TreeMap<>();

    /** The layers come highest first, and the folder ends in a slash. */
    public Layers(List<Layer> layers, String folder, NavigableMap<String, SourceFile> files) {
        for (Layer layer : layers) {
            String prefix = layer.folder() + folder;
            for (SourceFile file :
                    files.subMap(prefix, prefix + Character.MAX_VALUE).values()) {
                String path = Slugs.composed(file.path().substring(prefix.length()));
                entries.computeIfAbsent(path, unused -> new ArrayList<>()).add(new Entry(layer, file));
            }
        }
    }

    /** Each layer's file at a path, highest first. */
    public List<Entry> at(String path) {
        return entries.getOrDefault(Slugs.composed(path), List.of());
    }

    /** In alphabetical order. */
    public Set<String> paths() {
        return Collections.unmodifiableSet(entries.keySet());
    }
}
