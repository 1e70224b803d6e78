package dev.routematch.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/** Asks javac where a type stands. It is a class of its own so that other compilers never load javac's API. */
final class JavacLines {
    private JavacLines() {}

    static boolean hasSource(ProcessingEnvironment environment, Element element) {
        return Trees.instance(environment).getPath(element) != null;
    }

    /** Text such as {@code " (Blog.java:7)"}, or "" for a type that has no source. */
    static String of(ProcessingEnvironment environment, Element element) {
        Trees trees = Trees.instance(environment);
        TreePath path = trees.getPath(element);
        if (path == null || !(path.getLeaf() instanceof ClassTree type)) {
            return "";
        }
        CompilationUnitTree unit = path.getCompilationUnit();
        long line = unit.getLineMap().getLineNumber(trees.getSourcePositions().getStartPosition(unit, type));
        String file = unit.getSourceFile().getName().replace('\\', '/');
        return " (" + file.substring(file.lastIndexOf('/') + 1) + ":" + line + ")";
    }
}
