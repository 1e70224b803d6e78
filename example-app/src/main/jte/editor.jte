@import java.util.List
@import static dev.routematch.example.Blog.LINKS
@param Blog route
@param Blog action
@param Draft draft
@param List<String> faults
@param Post stored = null
!{String heading = action instanceof Blog.Editor.Create ? "Write an article" : "Edit the article";}
@template.layout(title = heading, route = route, content = @`
  <div class="narrow">
    <h1>${heading}</h1>
    <p class="note">This example keeps articles in memory. What you write is gone when it stops.</p>
    @for(String fault : faults)
      <p class="fault" role="alert">${fault}</p>
    @endfor
    @if(stored != null)
      <h3>The article as it is now</h3>
      <section class="card stored" tabindex="0">
        <h2>${stored.title()}</h2>
        <p class="note">${String.join(", ", stored.tags())}</p>
        <p>${stored.text()}</p>
      </section>
      <h3>Your text</h3>
    @endif
    <%-- Every button sends the fields, so that they can come back if it is refused. --%>
    <form class="card fields" method="post" action="${BlogRouter.print(action)}">
      <label>Title <input name="title" value="${draft.title()}" required></label>
      <label>Tags, with commas between them <input name="tags" value="${String.join(", ", draft.tags())}"></label>
      <label>Text <textarea name="text" rows="10" required>${draft.text()}</textarea></label>
      @if(action instanceof Blog.Editor.Save save)
        <p class="actions">
          @if(stored == null)
            <button>Save</button>
          @else
            <button>Replace it</button>
            <button formaction="${BlogRouter.print(EditorPages.newArticle())}">Publish as new</button>
          @endif
          <a href="${EditorPages.next(save)}">Cancel</a>
        </p>
        <details>
          <summary>Delete this article</summary>
          <button class="danger" formnovalidate formaction="${BlogRouter.print(new Blog.Editor.Remove(save.slug(), save.revision(), save.next(), save.list()))}">Delete for good</button>
        </details>
      @else
        <p class="actions">
          <button>Publish</button>
          <a href="${route instanceof Blog.Editor.Save gone ? EditorPages.list(gone.next(), gone.list()) : LINKS.home().href()}">Cancel</a>
        </p>
      @endif
    </form>
  </div>
`)
