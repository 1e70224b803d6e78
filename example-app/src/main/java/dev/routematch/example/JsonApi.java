package dev.routematch.example;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.routematch.example.Blog.Api;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the routes of the group {@link Api}. */
interface JsonApi extends BlogRouter.ApiHandler<Visit, Reply, SQLException> {
    Gson GSON = new GsonBuilder().setPrettyPrinting().create();

    record ArticleJson(String title, String published, List<String> tags, String text, String self, String html) {
        static ArticleJson of(Post post) {
            return new ArticleJson(
                    post.title(),
                    post.published().toString(),
                    post.tags(),
                    post.text(),
                    BlogRouter.print(new Api.GetArticle(post.slug())),
                    BlogRouter.print(new Blog.Article(post.slug())));
        }
    }

    record PageJson(List<ArticleJson> articles, @Nullable String next) {}

    record ProblemJson(String title, int status, String detail) {}

    @Override
    default Reply listArticles(Api.ListArticles route, Visit visit) throws SQLException {
        Articles.Page found = visit.articles().search(route.q(), route.tags(), route.page());
        String next = found.hasMore()
                ? BlogRouter.print(new Api.ListArticles(route.q(), route.page() + 1, route.tags()))
                : null;
        return json(new PageJson(found.posts().stream().map(ArticleJson::of).toList(), next));
    }

    @Override
    default Reply getArticle(Api.GetArticle route, Visit visit) throws SQLException {
        return visit.articles()
                .find(route.slug())
                .map(post -> json(ArticleJson.of(post)))
                .orElseGet(() -> json(404, Reply.PROBLEM, new ProblemJson("Not Found", 404, "No such article")));
    }

    private static Reply json(Record value) {
        return json(200, "application/json", value);
    }

    private static Reply json(int status, String type, Record value) {
        return Reply.text(status, type, GSON.toJson(value) + "\n");
    }
}
