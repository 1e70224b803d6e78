@import java.time.YearMonth
@import java.util.List
@import java.util.OptionalInt
@import static dev.routematch.example.BlogRouter.print
@param Blog route
@param Listing listing
@param List<String> tags
@param List<YearMonth> months
@template.layout(title = listing.heading(), route = route, content = @`
  <div class="columns">
    <section>
      <h1>${listing.heading()}</h1>
      @for(Post post : listing.posts())
        <article class="card">
          <h2><a href="${print(new Blog.Article(post.slug()))}">${post.title()}</a></h2>
          <p class="lead">${post.paragraphs().get(0)}</p>
          @template.byline(post = post, edit = Links.edit(post, route))
        </article>
      @else
        <p class="card">No articles here.</p>
      @endfor
      @if(listing.newer().isPresent() || listing.older().isPresent())
        <nav class="pager">
          @if(listing.newer().isPresent())
            <a rel="prev" href="${print(listing.newer().get())}">← Newer</a>
          @endif
          <span>Page ${listing.page()}</span>
          @if(listing.older().isPresent())
            <a rel="next" href="${print(listing.older().get())}">Older →</a>
          @endif
        </nav>
      @endif
    </section>
    <aside>
      <h2>Tags</h2>
      <p class="tags">
        @for(String tag : tags)
          <a class="tag" href="${print(Links.tag(tag))}">${tag}</a>
        @endfor
      </p>
      <h2>Archive</h2>
      <ul>
        @for(YearMonth month : months)
          <li><a href="${print(Links.month(month))}">${Dates.MONTH.format(month)}</a></li>
        @endfor
        @for(int year : months.stream().map(YearMonth::getYear).distinct().toList())
          <li><a href="${print(new Blog.Archive(year, OptionalInt.empty()))}">All of ${year}</a></li>
        @endfor
      </ul>
    </aside>
  </div>
`)
