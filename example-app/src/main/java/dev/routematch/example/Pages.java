package dev.routematch.example;

import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;

/** Answers every route. Leaving one out would not compile. Each group of routes has its methods in a file of its own. */
final class Pages implements BlogRouter.Handler<Visit, Reply, SQLException>, EditorPages, JsonApi {
    @Override
    public Reply home(Blog.Home route, Visit visit) throws SQLException {
        return list(route, newest(1, visit), visit);
    }

    @Override
    public Reply older(Blog.Older route, Visit visit) throws SQLException {
        Listing listing = newest(route.page(), visit);
        return listing.posts().isEmpty() ? Reply.errorPage(404, "There is no such page.") : list(route, listing, visit);
    }

    @Override
    public Reply article(Blog.Article route, Visit visit) throws SQLException {
        return visit.articles()
                .find(route.slug())
                .map(post -> Reply.page(200, "article.jte", Map.of("route", route, "post", post)))
                .orElseGet(Reply::noSuchArticle);
    }

    @Override
    public Reply deleteArticle(Blog.DeleteArticle route, Visit visit) throws SQLException {
        return visit.articles().delete(route.slug())
                ? Reply.text(200, "text/plain; charset=utf-8", "Deleted.\n")
                : Reply.noSuchArticle();
    }

    @Override
    public Reply search(Blog.Search route, Visit visit) throws SQLException {
        String heading = "Articles"
                + (route.q().isEmpty() ? "" : " with “" + route.q() + "”")
                + (route.tags().isEmpty() ? "" : " tagged " + String.join(" and ", route.tags()));
        Articles.Page found = visit.articles().search(route.q(), route.tags(), route.page());
        return list(
                route,
                Listing.paged(heading, found, route.page(), page -> new Blog.Search(route.q(), page, route.tags())),
                visit);
    }

    @Override
    public Reply archive(Blog.Archive route, Visit visit) throws SQLException {
        YearMonth first = YearMonth.of(route.year(), route.month().orElse(1));
        YearMonth last = YearMonth.of(route.year(), route.month().orElse(12));
        String heading = first.equals(last) ? Dates.MONTH.format(first) : "All of " + route.year();
        return list(route, Listing.whole(heading, visit.articles().between(first, last)), visit);
    }

    @Override
    public Reply staticFile(Blog.StaticFile route, Visit visit) {
        return Resources.serve(route.path());
    }

    @Override
    public Reply inspect(Blog.Inspect route, Visit visit) {
        return Reply.page(200, "inspect.jte", Map.of("route", route, "inspection", Inspection.of(route)));
    }

    private static Listing newest(int page, Visit visit) throws SQLException {
        String heading = page == 1 ? "Latest articles" : "Older articles";
        return Listing.paged(heading, visit.articles().search("", List.of(), page), page, Links::page);
    }

    private static Reply list(Blog route, Listing listing, Visit visit) throws SQLException {
        Articles articles = visit.articles();
        return Reply.page(
                200,
                "list.jte",
                Map.of("route", route, "listing", listing, "tags", articles.tags(), "months", articles.months()));
    }
}
