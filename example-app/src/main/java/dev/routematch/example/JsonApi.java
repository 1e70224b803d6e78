package dev.routematch.example;

import static dev.routematch.example.Blog.LINKS;

import dev.routematch.example.Blog.Api;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the routes of the group {@link Api}. */
interface JsonApi extends BlogRouter.ApiHandler<Visit, Reply, SQLException> {
    record ArticleJson(String title, String published, List<String> tags, String text, String self, String html) {
        static ArticleJson of(Post post) {
            return new ArticleJson(
                    post.title(),
                    post.published().toString(),
                    post.tags(),
                    post.text(),
                    LINKS.getArticle(post.slug()).href(),
                    LINKS.article(post.slug()).href());
        }
    }

    record PageJson(List<ArticleJson> articles, @Nullable String next) {}

    @Override
    default Reply listArticles(Api.ListArticles route, Visit visit) throws SQLException {
        Articles.Page found = visit.articles().search(route.q(), route.tags(), route.page());
        String next = found.number() < found.last()
                ? LINKS.from(route).withPage(route.page() + 1).href()
                : null;
        return json(new PageJson(found.posts().stream().map(ArticleJson::of).toList(), next));
    }

    @Override
    default Reply getArticle(Api.GetArticle route, Visit visit) throws SQLException {
        return visit.articles()
                .find(route.slug())
                .map(post -> json(ArticleJson.of(post)))
                .orElseGet(() -> Reply.problem(404, "No such article"));
    }

    private static Reply json(Record value) {
        return Reply.text(200, "application/json", Reply.GSON.toJson(value) + "\n");
    }
}
