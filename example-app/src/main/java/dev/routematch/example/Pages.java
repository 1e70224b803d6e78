package dev.routematch.example;

import static dev.routematch.example.Blog.LINKS;

import dev.routematch.LocalUrl;
import dev.routematch.RouteLink;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Answers every route. Leaving one out would not compile. Each group of routes has its methods in a file of its own. */
final class Pages implements BlogRouter.Handler<Visit, Reply, SQLException>, EditorPages, JsonApi {
    @Override
    public Reply home(Blog.Home route, Visit visit) throws SQLException {
        return list(route, "Latest articles", visit.articles().search("", List.of(), 1), Pages::newest, visit);
    }

    @Override
    public Reply older(Blog.Older route, Visit visit) throws SQLException {
        Articles.Page found = visit.articles().search("", List.of(), route.page());
        return list(route, "Older articles", found, Pages::newest, visit);
    }

    @Override
    public Reply article(Blog.Article route, Visit visit) throws SQLException {
        Optional<LocalUrl> list =
                route.list().or(() -> listAt(String.valueOf(visit.request().getHeader("Referer"))));
        return visit.articles()
                .find(route.slug())
                .map(post -> Reply.page(200, "article.jte", Map.of("route", route, "post", post, "list", list)))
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
                + (route.q().isBlank() ? "" : " with “" + route.q().strip() + "”")
                + (route.tags().isEmpty() ? "" : " tagged " + String.join(" and ", route.tags()));
        Articles.Page found = visit.articles().search(route.q(), route.tags(), route.page());
        return list(route, heading, found, LINKS.from(route)::withPage, visit);
    }

    @Override
    public Reply archive(Blog.Archive route, Visit visit) throws SQLException {
        List<Post> posts = visit.articles().all().stream()
                .filter(post -> post.published().getYear() == route.year())
                .filter(post -> route.month().stream()
                        .allMatch(month -> month == post.published().getMonthValue()))
                .toList();
        String heading = route.month().isPresent()
                ? Text.date(
                        "MMMM uuuu", YearMonth.of(route.year(), route.month().getAsInt()))
                : "All of " + route.year();
        return list(route, heading, new Articles.Page(posts, 1, 1), page -> LINKS.from(route), visit);
    }

    @Override
    public Reply staticFile(Blog.StaticFile route, Visit visit) {
        return Resources.serve(route.path());
    }

    @Override
    public Reply inspect(Blog.Inspect route, Visit visit) {
        return Reply.page(200, "inspect.jte", Map.of("route", route, "inspection", Inspection.of(route)));
    }

    private static RouteLink<?> newest(int page) {
        return page == 1 ? LINKS.home() : LINKS.older(page);
    }

    /** The link to the list of articles that a URL shows, if it shows one. */
    static Optional<LocalUrl> listAt(String url) {
        return BlogRouter.match("GET", url)
                .toOptional()
                .filter(route ->
                        route instanceof Blog.Older || route instanceof Blog.Search || route instanceof Blog.Archive)
                .map(BlogRouter::print)
                .map(LocalUrl::valueOf);
    }

    private static Reply list(
            Blog route, String heading, Articles.Page page, IntFunction<RouteLink<?>> toPage, Visit visit)
            throws SQLException {
        // A link may be older than the change that made its list shorter.
        if (page.number() > page.last()) {
            return Reply.seeOther(toPage.apply(page.last()).href());
        }
        List<Post> all = visit.articles().all();
        return Reply.page(
                200,
                "list.jte",
                Map.of("route", route, "heading", heading, "page", page, "toPage", toPage, "all", all));
    }
}
