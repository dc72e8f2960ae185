using System.Globalization;
using OntologyHub.Server.Accounts;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Uploading;

/// <summary>What the first page shows.</summary>
internal sealed record UploadStart(
    UploadSettings Settings, IReadOnlyList<string> Schemes, IReadOnlyList<HeldUpload> Held, Problem? Problem);

/// <summary>Upload, trial and import. Each POST starts work in the background, and leads to the page that watches it.</summary>
internal sealed class UploadRoutes(UploadShelf shelf)
{
    /// <summary>Most files are done by then, so their reader never sees a page of progress.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(700);

    public void Map(RouteTable routes)
    {
        Parameter id = new("id", "The upload's id. Only its uploader can reach it.");
        routes.Get("/upload", Visits.LoggedIn(StartAsync), Page.Operation(
            "The form to upload files for an import.",
            new("scheme", "The id of the scheme that they are for."),
            new("from", "For correspondences to that scheme, the id of their source scheme.")));
        routes.Map(HttpMethods.Post, "/upload", ReceiveAsync, PostedForm.Operation("Takes files, and starts a trial import.") with
        {
            Accepts = [MultipartBody.MediaType],
        });
        routes.Get("/upload/{id}", Visits.LoggedIn(ShowAsync), Page.Operation("An upload's progress, preview or result.", id));
        routes.Map(HttpMethods.Post, "/upload/{id}", PostedForm.To(ActAsync), PostedForm.Operation(
            "Tries an upload with other settings, imports it, stops it or discards it.", id));
    }

    private static void SeeUpload(HttpContext context, HeldUpload upload) =>
        context.SeeOtherAt(new Frame(context).To($"upload/{upload.Id}"));

    /// <summary>With no target named, the first file's name serves.</summary>
    private static string NameFrom(UploadedFile file) =>
        string.Concat(file.Name.Split('.')[0].Select(sign => char.IsLetterOrDigit(sign) ? char.ToLowerInvariant(sign) : '-'))
            .Trim('-');

    private Task StartAsync(HttpContext context, Hub hub, Account account)
    {
        var asked = Parameters.OfForm(context.Request);
        var settings = UploadSettings.Of(new Parameters()).With("target", asked.First("scheme"))
            .With("from", asked.First("from")).With("kind", asked.Has("from") ? "table" : null);
        return SendStartAsync(context, hub, account, settings, problem: null);
    }

    private async Task SendStartAsync(HttpContext context, Hub hub, Account account, UploadSettings settings, Problem? problem)
    {
        using var snapshot = hub.Store.Read();
        var schemes = Scheme.All(snapshot, hub.BaseIri)
            .Where(scheme => hub.Rights.Covers(account, scheme)).Select(scheme => scheme.Id);
        var held = shelf.Of(account).FindAll(upload => !upload.IsImported);
        await Page.SendAsync<UploadPage>(context, new UploadStart(settings, [.. schemes], held, problem));
    }

    private async Task ReceiveAsync(HttpContext context, Hub hub)
    {
        if (context.Reader() is not { } account)
        {
            context.SeeOther(Negotiation.PrefersHtml(context.Request)
                ? "login" + QueryString.Create(ReturnAddress.Name, "upload")
                : throw new ProblemException(
                    StatusCodes.Status401Unauthorized, "This form needs a login and its antiforgery token. Programs use /api."));
            return;
        }

        var (fields, files) = (new Parameters(), new List<UploadedFile>());
        try
        {
            await UploadForm.ReadAsync(context, hub, fields, files);
            var settings = UploadSettings.Of(fields);
            var trial = new ImportRun(
                hub, account, settings.With("target", settings["target"] ?? NameFrom(files[0])),
                Negotiation.Languages(context.Request));
            var upload = shelf.Add(account, [.. files], trial);
            files.Clear();
            SeeUpload(context, upload);
        }
        catch (ProblemException error) when (Negotiation.PrefersHtml(context.Request))
        {
            context.Response.StatusCode = error.Status;
            await SendStartAsync(context, hub, account, UploadSettings.Of(fields), Problem.Of(error));
        }
        finally
        {
            files.ForEach(file => file.Content.Dispose());
        }
    }

    private async Task ShowAsync(HttpContext context, Hub hub, Account account)
    {
        var upload = shelf.Require(account, $"{context.Request.RouteValues["id"]}");
        var run = upload.Run;
        await Task.WhenAny(run.Work, Task.Delay(Patience, context.RequestAborted));
        using var snapshot = hub.Store.Read();
        object[] models = [upload, run, account, new Labels(context, hub, snapshot)];
        await (!run.Work.IsCompleted ? Page.SendAsync<ProgressPage>(context, models)
            : run.Outcome.IsSubmitted ? Page.SendAsync<ImportedPage>(context, models)
            : Page.SendAsync<PreviewPage>(context, models));
    }

    private Task ActAsync(HttpContext context, Hub hub, Account account, Parameters fields)
    {
        var upload = shelf.Require(account, $"{context.Request.RouteValues["id"]}");
        switch (fields.First("act"))
        {
            case "discard":
                shelf.Remove(upload);
                context.SeeOtherAt(new Frame(context).To("upload"));
                return Task.CompletedTask;
            case "stop":
                upload.Run.Stop();
                break;
            default:
                shelf.Continue(upload, () => NextRun(context, hub, account, fields, upload));
                break;
        }

        SeeUpload(context, upload);
        return Task.CompletedTask;
    }

    /// <summary>Only what the uploader has seen is imported. Any other request becomes another trial.</summary>
    private static ImportRun NextRun(HttpContext context, Hub hub, Account account, Parameters fields, HeldUpload upload)
    {
        var last = upload.Run;
        var settings = last.Settings.Corrected(fields, last.Outcome.Tables);
        var wasSeen = fields.First("turn") == upload.Turn.ToString(CultureInfo.InvariantCulture)
            && settings.IsSameAs(last.Settings)
            && last.Outcome.Result is not null;
        return new ImportRun(hub, account, settings, Negotiation.Languages(context.Request))
        {
            Agreed = fields.First("act") == "import" && wasSeen ? last.Outcome : null,
            WasMeantAsImport = fields.First("act") == "import" && !wasSeen,
            Message = fields.First("message"),
        };
    }
}
