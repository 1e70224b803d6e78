@import dev.routematch.LocalUrl
@import java.util.List
@import static dev.routematch.example.BlogRouter.print
@param Blog route
@param Blog action
@param LocalUrl back
@param Draft draft
@param List<String> faults
!{boolean isNew = action instanceof Blog.Editor.Create;}
!{String heading = isNew ? "Write an article" : "Edit the article";}
@template.layout(title = heading, route = route, content = @`
  <div class="narrow">
    <h1>${heading}</h1>
    @for(String fault : faults)
      <p class="fault" role="alert">${fault}</p>
    @endfor
    <form class="card fields" method="post" action="${print(action)}">
      <label>Title <input name="title" value="${draft.title()}" required></label>
      <label>Tags, with commas between them <input name="tags" value="${draft.tags()}"></label>
      <label>Text <textarea name="text" rows="10" required>${draft.text()}</textarea></label>
      <p class="actions"><button>${isNew ? "Publish" : "Save"}</button> <a href="${back.toString()}">Cancel</a></p>
    </form>
    @if(action instanceof Blog.Editor.Save save)
      <details>
        <summary>Delete this article</summary>
        <form method="post" action="${print(new Blog.Editor.Remove(save.slug()))}">
          <button class="danger">Delete for good</button>
        </form>
      </details>
    @endif
  </div>
`)
