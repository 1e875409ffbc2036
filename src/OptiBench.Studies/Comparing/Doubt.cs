namespace OptiBench.Studies;

/// <summary>One uncertain quantity, and the inputs that it sets. Their values are drawn together, at one quantile.</summary>
internal sealed record Doubt(string Name, IReadOnlyList<Doubt.Member> Members)
{
    /// <summary>
    /// An input is drawn once for all candidates when the study gives it once for all, and once for all candidates of one model
    /// when they leave it to that model. Otherwise each candidate has its own draw.
    /// </summary>
    public static List<Doubt> Of(StudyDefinition study) =>
    [
        .. from candidate in study.Candidates.Index()
           from input in candidate.Item.Inputs.Index()
           let setting = input.Item
           where setting.Free is null && setting.IsNumeric
           let range = setting.Doubt ?? (setting.Varies || (setting.Value.IsSet && setting.Value.Number != 0) ? setting.Info.Spread : null)
           where range is not null && (setting.Doubt is not null || range.Value.Max > range.Value.Min)
           let owner = setting.IsDoubtShared || setting.Source == InputSource.Shared ? ("study", "")
               : setting is { Source: InputSource.Default, Doubt: null } ? ("model", candidate.Item.Model)
               : ("candidate", candidate.Item.Name)
           group new Member(candidate.Index, input.Index, range.Value, IsFactor: setting.Doubt is null) by (owner, setting.Info.Name) into members
           select new Doubt(members.Key.Name, [.. members]),
        .. study.Economics?.PriceDoubt is { } prices
            ? [new Doubt(Economics.Price, [.. study.Candidates.Select((_, i) => new Member(i, Shift.ElectricityPrice, prices, IsFactor: false))])]
            : (Doubt[])[],
    ];

    public IEnumerable<Shift> Shifts(int candidate, double quantile) =>
        Members.Where(member => member.Candidate == candidate).Select(member => new Shift(member.Input, member.At(quantile), member.IsFactor));

    internal sealed record Member(int Candidate, int Input, Interval Range, bool IsFactor)
    {
        // A user's range is uniform. A model's spread is uniform in the logarithm, so that half is as likely as double.
        public double At(double quantile) =>
            IsFactor && Range.Min > 0 ? Range.Min * Math.Pow(Range.Max / Range.Min, quantile) : double.Lerp(Range.Min, Range.Max, quantile);
    }
}
