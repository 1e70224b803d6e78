package dev.routematch.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Field;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What javac knows of an element's source file. Other compilers give no way to ask, so there all is false or empty. */
final class Sources {
    private final @Nullable Javac javac;

    Sources(ProcessingEnvironment environment) {
        this.javac = javacOf(environment);
    }

    private static @Nullable Javac javacOf(ProcessingEnvironment environment) {
        try {
            if (environment.getClass().getName().startsWith("org.gradle.")) {
                // javac accepts only its own environment, which Gradle wraps for an incremental processor.
                Field wrapped = environment.getClass().getDeclaredField("delegate");
                wrapped.setAccessible(true);
                return javacOf((ProcessingEnvironment) wrapped.get(environment));
            }
            return new Javac(environment);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError notJavac) {
            return null;
        }
    }

    boolean isFromClassFile(Element element) {
        return javac != null && javac.isFromClassFile(element);
    }

    /** Whether the element's file has an import that starts so. */
    boolean imports(Element element, String prefix) {
        return javac != null && javac.imports(element, prefix);
    }

    /** Where a type stands, as {@code " (Blog.java:7)"}. */
    String placeOf(Element type) {
        return javac == null ? "" : javac.placeOf(type);
    }

    /** A class of its own, so that other compilers need not have javac's API. */
    private static final class Javac {
        private final Trees trees;

        Javac(ProcessingEnvironment environment) {
            this.trees = Trees.instance(environment);
        }

        boolean isFromClassFile(Element element) {
            return trees.getPath(element) == null;
        }

        boolean imports(Element element, String prefix) {
            TreePath path = trees.getPath(element);
            return path != null
                    && path.getCompilationUnit().getImports().stream()
                            .anyMatch(line ->
                                    line.getQualifiedIdentifier().toString().startsWith(prefix));
        }

        String placeOf(Element element) {
            TreePath path = trees.getPath(element);
            if (path == null || !(path.getLeaf() instanceof ClassTree type)) {
                return "";
            }
            CompilationUnitTree unit = path.getCompilationUnit();
            int start = (int) trees.getSourcePositions().getStartPosition(unit, type);
            String file = unit.getSourceFile().getName().replace('\\', '/');
            try {
                // javac has no map of the lines under -g:none.
                String upToType =
                        unit.getSourceFile().getCharContent(true).toString().substring(0, start + 1);
                return " (" + file.substring(file.lastIndexOf('/') + 1) + ":"
                        + upToType.lines().count() + ")";
            } catch (IOException unreadable) {
                return "";
            }
        }
    }
}
