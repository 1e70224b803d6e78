package dev.routematch.spring;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.Shadow;
import org.aspectj.weaver.World;
import org.aspectj.weaver.internal.tools.PointcutExpressionImpl;
import org.aspectj.weaver.patterns.AndPointcut;
import org.aspectj.weaver.patterns.AnnotationPointcut;
import org.aspectj.weaver.patterns.AnnotationTypePattern;
import org.aspectj.weaver.patterns.ArgsPointcut;
import org.aspectj.weaver.patterns.ExactAnnotationTypePattern;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.NotPointcut;
import org.aspectj.weaver.patterns.OrPointcut;
import org.aspectj.weaver.patterns.Pointcut;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.ThisOrTargetPointcut;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.TypePatternList;
import org.aspectj.weaver.reflect.ReflectionShadow;
import org.aspectj.weaver.reflect.ReflectionWorld;
import org.aspectj.weaver.tools.DefaultMatchingContext;
import org.springframework.aop.aspectj.AspectJExpressionPointcut;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/**
 * Puts a moved method to a pointcut. The plain method is gone, so each part of the pointcut is asked twice: about the
 * method as it is, and about any method that has the record's components in its place.
 */
final class PointcutTrial {
    /** A pointcut's types equal only those of its own world, which AspectJ does not hand out. */
    static final Field WORLD = Hidden.field(PointcutExpressionImpl.class, World.class);

    private final Pointcut whole;
    private final MovedMethod moved;
    private final World world;
    private final Shadow execution;

    PointcutTrial(AspectJExpressionPointcut pointcut, MovedMethod moved) {
        PointcutExpressionImpl expression = (PointcutExpressionImpl) pointcut.getPointcutExpression();
        this.whole = expression.getUnderlyingPointcut();
        this.moved = moved;
        this.world = (World) Objects.requireNonNull(ReflectionUtils.getField(WORLD, expression));
        this.execution = ReflectionShadow.makeExecutionShadow(world, moved.method(), new DefaultMatchingContext());
    }

    boolean isLost() {
        return applies(whole, true) && !applies(whole, false);
    }

    /** What a pointcut rules out with {@code !} is always judged on the method as it is. */
    private boolean applies(Pointcut part, boolean asPlain) {
        if (part instanceof AndPointcut both) {
            return applies(both.getLeft(), asPlain) && applies(both.getRight(), asPlain);
        } else if (part instanceof OrPointcut either) {
            return applies(either.getLeft(), asPlain) || applies(either.getRight(), asPlain);
        } else if (part instanceof NotPointcut not) {
            return !applies(not.getNegatedPointcut(), false);
        } else if (part instanceof ThisOrTargetPointcut target) {
            return target.getType()
                    .matchesInstanceof(resolve(moved.controller()))
                    .alwaysTrue();
        } else if (part instanceof ArgsPointcut args) {
            return part.match(execution).maybeTrue() || (asPlain && fitsPlain(args.getArguments()));
        }
        return part.match(execution).alwaysTrue() || (asPlain && appliesToPlain(part));
    }

    private boolean appliesToPlain(Pointcut part) {
        if (part instanceof AnnotationPointcut annotation) {
            return namesMapping(annotation.getAnnotationTypePattern());
        } else if (part instanceof KindedPointcut kinded) {
            SignaturePattern own = kinded.getSignature();
            SignaturePattern widened = new SignaturePattern(
                    own.getKind(),
                    own.getModifiers(),
                    own.getReturnType(),
                    own.getDeclaringType(),
                    own.getName(),
                    fitsPlain(own.getParameterTypes())
                            ? new TypePatternList(List.of(TypePattern.ELLIPSIS))
                            : own.getParameterTypes(),
                    own.getThrowsPattern(),
                    namesMapping(own.getAnnotationPattern()) ? AnnotationTypePattern.ANY : own.getAnnotationPattern());
            return new KindedPointcut(kinded.getKind(), widened)
                    .match(execution)
                    .alwaysTrue();
        }
        return false;
    }

    /** Whether it asks for {@code @RequestMapping}, or for the shorthand of one of the route's methods. */
    private boolean namesMapping(AnnotationTypePattern pattern) {
        String text = pattern instanceof ExactAnnotationTypePattern exact
                ? exact.getAnnotationType().getName()
                : pattern.toString();
        return Stream.concat(Stream.of("request"), moved.route().methods().stream())
                .map(name -> StringUtils.capitalize(name.toLowerCase(Locale.ROOT)))
                .anyMatch(name -> !text.contains("!")
                        && text.contains(PathVariable.class.getPackageName() + "." + name + "Mapping"));
    }

    /** The order of the plain method's arguments is not known, so it is enough that each pattern has one. */
    private boolean fitsPlain(TypePatternList patterns) {
        List<Class<?>> others = new ArrayList<>(List.of(moved.method().getParameterTypes()));
        others.remove(moved.parameter().getParameterIndex());
        List<Class<?>> inPlace = new ArrayList<>(others);
        inPlace.addAll(
                moved.parameter().getParameterIndex(),
                moved.components().values().stream()
                        .filter(component ->
                                component.getDeclaringRecord() == moved.route().type())
                        .<Class<?>>map(RecordComponent::getType)
                        .toList());
        List<TypePattern> typed = Stream.of(patterns.getTypePatterns())
                .filter(pattern -> !pattern.isEllipsis() && !pattern.isStar())
                .toList();
        return patterns.matches(inPlace.stream().map(this::resolve).toArray(ResolvedType[]::new), TypePattern.STATIC)
                        .alwaysTrue()
                || (typed.stream().anyMatch(this::fitsComponent)
                        && typed.stream()
                                .allMatch(pattern -> fitsComponent(pattern) || fits(pattern, others.stream())));
    }

    /** The plain method may have had an {@code Integer} for an {@code int} or an {@code Optional}, and annotations. */
    private boolean fitsComponent(TypePattern pattern) {
        AnnotationTypePattern asked = pattern.getAnnotationPattern();
        if (asked != null && !asked.isAny()) {
            return annotationsOfPlain().anyMatch(type -> asked.toString().contains(type.getName()));
        }
        return fits(
                pattern,
                moved.components().values().stream()
                        .map(component -> ResolvableType.forType(component.getGenericType()))
                        .map(type -> (type.toClass() == Optional.class ? type.getGeneric() : type).toClass())
                        .flatMap(type -> Stream.of(
                                type,
                                MethodType.methodType(type).wrap().returnType(),
                                MethodType.methodType(type).unwrap().returnType())));
    }

    private Stream<Class<?>> annotationsOfPlain() {
        Stream<Class<?>> springs = Stream.<Class<?>>of(PathVariable.class, RequestParam.class)
                .filter(type -> !(type == PathVariable.class
                                ? moved.route().captures()
                                : moved.route().parameters())
                        .isEmpty());
        Stream<Class<?>> own = Stream.of(moved.route().type().getDeclaredConstructors())
                .flatMap(constructor -> Stream.of(constructor.getParameterAnnotations()))
                .flatMap(Stream::of)
                .map(Annotation::annotationType);
        return Stream.concat(springs, own);
    }

    private boolean fits(TypePattern pattern, Stream<Class<?>> types) {
        return types.anyMatch(type -> pattern.matchesStatically(resolve(type)));
    }

    private ResolvedType resolve(Class<?> type) {
        return ReflectionWorld.resolve(world, type);
    }
}
