using System.Globalization;
using Ens.Cli;

// For any other language, every resource file would search the disk for a translation before falling back to English.
if (CultureInfo.CurrentUICulture.TwoLetterISOLanguageName is not ("es" or "pt"))
{
    CultureInfo.CurrentUICulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
}

return EnsCommand.Run(args, Terminal.OfProcess());
