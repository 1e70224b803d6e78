package dev.routematch;

import dev.routematch.internal.ApiAccess;
import dev.routematch.internal.matcher.Combiner;
import dev.routematch.internal.matcher.Node;
import dev.routematch.internal.routing.Table;

/** The members of this package that the SPI may reach. */
final class Access extends ApiAccess {
    @Override
    public Node node(Object match) {
        return ((Match<?>) match).node;
    }

    @Override
    public Object applying(Combiner function, int index, Object[] matches) {
        return Match.applying(function, index, (Match<?>[]) matches);
    }

    @Override
    public Table table(Object router) {
        return ((Router<?>) router).table;
    }

    @Override
    public Object router(Table table) {
        return new Router<>(table);
    }
}
