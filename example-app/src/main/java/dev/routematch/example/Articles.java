package dev.routematch.example;

import dev.routematch.Slug;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcConnectionPool;

/** The articles, in an H2 database. */
final class Articles {
    private static final int PAGE_SIZE = 3;
    private static final int SLUG_LENGTH = 60;
    private static final String SELECT = "SELECT slug, published, title, tags, text FROM article ";
    private static final String NEWEST_FIRST = " ORDER BY published DESC, id DESC";

    /** One page of a list, and whether another follows. */
    record Page(List<Post> posts, boolean hasMore) {}

    private interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final DataSource database;

    private Articles(DataSource database) {
        this.database = database;
    }

    /** A new database with a few articles, which lasts as long as the JVM. */
    static Articles inMemory() throws SQLException {
        String url = "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1";
        Articles articles = new Articles(JdbcConnectionPool.create(url, "", ""));
        articles.execute("RUNSCRIPT FROM 'classpath:articles.sql' CHARSET 'UTF-8'");
        return articles;
    }

    Optional<Post> find(Slug slug) throws SQLException {
        return query(Articles::post, SELECT + "WHERE slug = ?", slug.toString()).stream()
                .findFirst();
    }

    /** The articles that have the text in their title or body, in any case, and all of the tags. */
    Page search(String text, List<String> tags, int page) throws SQLException {
        String pattern = "%" + text.replaceAll("[%_\\\\]", "\\\\$0") + "%";
        String sql = SELECT + "WHERE (title ILIKE ? OR text ILIKE ?)"
                + " AND ARRAY_CONTAINS(tags, ?)".repeat(tags.size())
                + NEWEST_FIRST + " LIMIT ? OFFSET ?";
        List<Object> values = new ArrayList<>(List.of(pattern, pattern));
        values.addAll(tags);
        values.add(PAGE_SIZE + 1);
        values.add((page - 1L) * PAGE_SIZE);
        List<Post> posts = query(Articles::post, sql, values.toArray());
        return new Page(posts.stream().limit(PAGE_SIZE).toList(), posts.size() > PAGE_SIZE);
    }

    List<Post> between(YearMonth first, YearMonth last) throws SQLException {
        String sql = SELECT + "WHERE published BETWEEN ? AND ?" + NEWEST_FIRST;
        return query(Articles::post, sql, first.atDay(1), last.atEndOfMonth());
    }

    List<String> tags() throws SQLException {
        return query(row -> strings(row, "tags"), "SELECT tags FROM article").stream()
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
    }

    /** The months that have an article, the latest first. */
    List<YearMonth> months() throws SQLException {
        return query(
                row -> YearMonth.of(row.getInt(1), row.getInt(2)),
                "SELECT DISTINCT YEAR(published), MONTH(published) FROM article ORDER BY 1 DESC, 2 DESC");
    }

    /** Adds an article under a slug of its own: if the title's is taken, it gets a number. */
    synchronized Slug add(Draft draft, LocalDate published) throws SQLException {
        Slug base = Slug.generate(draft.title())
                .flatMap(whole -> whole.truncate(SLUG_LENGTH))
                .or(() -> Slug.parse("article"))
                .orElseThrow();
        Slug slug = base;
        for (int number = 2; find(slug).isPresent(); number++) {
            slug = Slug.parse(base + "-" + number).orElseThrow();
        }
        execute(
                "INSERT INTO article (slug, published, title, tags, text) VALUES (?, ?, ?, ?, ?)",
                slug.toString(),
                published,
                draft.title(),
                draft.tagList().toArray(),
                draft.text());
        return slug;
    }

    /** Returns false if there is no such article. */
    boolean change(Slug slug, Draft draft) throws SQLException {
        String sql = "UPDATE article SET title = ?, tags = ?, text = ? WHERE slug = ?";
        return execute(sql, draft.title(), draft.tagList().toArray(), draft.text(), slug.toString()) > 0;
    }

    /** Returns false if there is no such article. */
    boolean delete(Slug slug) throws SQLException {
        return execute("DELETE FROM article WHERE slug = ?", slug.toString()) > 0;
    }

    private static Post post(ResultSet row) throws SQLException {
        return new Post(
                Slug.parse(row.getString("slug")).orElseThrow(),
                row.getObject("published", LocalDate.class),
                row.getString("title"),
                strings(row, "tags"),
                row.getString("text"));
    }

    private static List<String> strings(ResultSet row, String column) throws SQLException {
        return Arrays.asList(row.getObject(column, String[].class));
    }

    private <T> List<T> query(Row<T> reader, String sql, Object... values) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet rows = bind(statement, values).executeQuery()) {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return all;
        }
    }

    private int execute(String sql, Object... values) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            return bind(statement, values).executeUpdate();
        }
    }

    private static PreparedStatement bind(PreparedStatement statement, Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
