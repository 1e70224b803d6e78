@import java.time.YearMonth
@import static dev.routematch.example.BlogRouter.print
@param Post post
@param Blog edit
<p class="byline">
  <a href="${print(Links.month(YearMonth.from(post.published())))}">${Dates.DAY.format(post.published())}</a>
  @for(String tag : post.tags())
    <a class="tag" href="${print(Links.tag(tag))}">${tag}</a>
  @endfor
  <a class="edit" href="${print(edit)}">Edit</a>
</p>
