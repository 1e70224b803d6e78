@import java.util.List
@import static dev.routematch.example.Blog.LINKS
@param Post post
@param BlogLinks.EditLink edit
<p class="byline">
  <a href="${LINKS.archive(post.published().getYear()).withMonth(post.published().getMonthValue()).href()}">${Text.date("d MMMM uuuu", post.published())}</a>
  @for(String tag : post.tags())
    <a class="tag" href="${LINKS.search("").withTags(List.of(tag)).href()}">${tag}</a>
  @endfor
  <a class="edit" href="${edit.href()}">Edit</a>
</p>
