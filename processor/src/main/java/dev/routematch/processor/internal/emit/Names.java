package dev.routematch.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.HashSet;
import java.util.Set;

/** The names of the user's top-level types in a router, which no generated type, type variable or field may hide. */
public final class Names {
    private final Set<String> taken = new HashSet<>();

    /** Those of the default package, which have no longer name to fall back on. */
    private final Set<String> unqualifiable = new HashSet<>();

    public Names(RouterModel router) {
        add(router.root());
        for (RouterModel.Group group : router.groups()) {
            add(group.type());
            group.routes().forEach(this::add);
        }
        router.routes().forEach(route -> add(route.record()));
    }

    private void add(RecordModel record) {
        add(record.type());
        for (Component component : record.components()) {
            add(component.type());
            add(component.value());
            if (component.mapKey() != null) {
                add(component.mapKey());
            }
        }
    }

    private void add(TypeModel value) {
        if (value instanceof TypeModel.Wrapper wrapper) {
            add(wrapper.wrapped());
            add(wrapper.inner());
        } else if (value instanceof TypeModel.Custom custom) {
            add(custom.codec());
        } else if (value instanceof TypeModel.Flattened flattened) {
            add(flattened.record());
        }
    }

    private void add(TypeName type) {
        if (type instanceof ParameterizedTypeName generic) {
            add(generic.rawType());
            generic.typeArguments().forEach(this::add);
        } else if (type instanceof ClassName name) {
            String top = name.topLevelClassName().simpleName();
            taken.add(top);
            if (name.packageName().isEmpty()) {
                unqualifiable.add(top);
            }
        }
    }

    /** The name, with underscores after it if it is taken. */
    public String free(String name) {
        return taken.contains(name) ? free(name + "_") : name;
    }

    public boolean isUnqualifiable(String name) {
        return unqualifiable.contains(name);
    }
}
