@import dev.routematch.LocalUrl
@import dev.routematch.RouteLink
@import java.time.YearMonth
@import java.util.List
@import java.util.function.IntFunction
@import static dev.routematch.example.Blog.LINKS
@param Blog route
@param String heading
@param Articles.Page page
@param IntFunction<RouteLink<?>> toPage
@param List<Post> all
@template.layout(title = heading, route = route, content = @`
  <div class="columns">
    <section>
      <h1>${heading}</h1>
      @for(Post post : page.posts())
        <article class="card">
          <h2><a href="${LINKS.article(post.slug()).href()}">${post.title()}</a></h2>
          <p class="lead">${Text.shorten(post.paragraphs().get(0), 200)}</p>
          @template.byline(post = post, edit = LINKS.edit(post.slug()).withNext(LocalUrl.valueOf(BlogRouter.print(route))))
        </article>
      @else
        <p class="card">No articles here.</p>
      @endfor
      @if(page.last() > 1)
        <nav class="pager">
          @if(page.number() > 1)
            <a rel="prev" href="${toPage.apply(page.number() - 1).href()}">← Previous</a>
          @endif
          <span>Page ${page.number()} of ${page.last()}</span>
          @if(page.number() < page.last())
            <a rel="next" href="${toPage.apply(page.number() + 1).href()}">Next →</a>
          @endif
        </nav>
      @endif
    </section>
    <aside>
      <h2>Tags</h2>
      <p class="tags">
        @for(String tag : Text.distinct(all.stream().flatMap(post -> post.tags().stream())))
          <a class="tag" href="${LINKS.search("").withTags(List.of(tag)).href()}">${tag}</a>
        @endfor
      </p>
      <h2>Archive</h2>
      <ul>
        @for(YearMonth month : all.stream().map(Post::published).map(YearMonth::from).distinct().toList())
          <li><a href="${LINKS.archive(month.getYear()).withMonth(month.getMonthValue()).href()}">${Text.date("MMMM uuuu", month)}</a></li>
        @endfor
        @for(int year : all.stream().map(post -> post.published().getYear()).distinct().toList())
          <li><a href="${LINKS.archive(year).href()}">All of ${year}</a></li>
        @endfor
      </ul>
    </aside>
  </div>
`)
