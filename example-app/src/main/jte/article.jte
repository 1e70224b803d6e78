@import dev.routematch.LocalUrl
@import java.util.Optional
@import static dev.routematch.example.Blog.LINKS
@param Blog route
@param Post post
@param Optional<LocalUrl> list
@template.layout(title = post.title(), route = route, content = @`
  <article class="narrow prose">
    <h1>${post.title()}</h1>
    @template.byline(post = post, edit = LINKS.edit(post.slug()).withList(list.orElse(null)))
    @for(String paragraph : post.paragraphs())
      <p>${paragraph}</p>
    @endfor
  </article>
`)
