namespace OptiBench.Studies;

/// <summary>Keeps a second writer out of a study's folder. The system frees the lock when its process ends, however it ends.</summary>
internal static class FolderLock
{
    private const int Busy = 11, BusyOnMac = 35, SharingViolation = unchecked((int)0x80070020);

    public static FileStream Take(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(Path.Combine(folder, "study.lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (error.HResult is Busy or BusyOnMac or SharingViolation)
        {
            throw new Place(folder).Error("Another OptiBench process is writing this study. Wait for it to end, or stop it; `show` and `export` work meanwhile.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new Place(folder).Error($"This folder cannot be written: {error.Message} Choose another, or make room.");
        }
    }
}
