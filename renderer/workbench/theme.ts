import { createTheme, type Theme } from '@mui/material';
import { CODE_FONT, colors, type Mode, TEXT_FONT } from './colors.ts';

export function workbenchTheme(mode: Mode): Theme {
  const color = colors[mode];
  const variables = Object.fromEntries(Object.entries(color).map(([name, value]) => [`--sumac-${name}`, value]));
  const floating = {
    backgroundColor: color.raised,
    border: `1px solid ${color.border}`,
    boxShadow: `0 10px 32px #000000${mode === 'dark' ? '80' : '24'}`,
  };
  return createTheme({
    palette: {
      mode,
      primary: { main: color.accent },
      error: { main: color.error },
      warning: { main: color.warning },
      success: { main: color.success },
      background: { default: color.chrome, paper: color.surface },
      text: { primary: color.text, secondary: color.muted },
      divider: color.border,
      action: { hover: color.hover },
    },
    shape: { borderRadius: 6 },
    typography: {
      fontFamily: TEXT_FONT,
      body1: { fontSize: 13 },
      body2: { fontSize: 12 },
      h1: { fontSize: 26, fontWeight: 650, letterSpacing: '-0.02em' },
      h2: { fontSize: 13, fontWeight: 600 },
      h6: { fontSize: 15, fontWeight: 600 },
      button: { fontSize: 13, fontWeight: 500, textTransform: 'none' },
    },
    components: {
      MuiCssBaseline: {
        styleOverrides: { ':root': { ...variables, '--sumac-code-font': CODE_FONT, colorScheme: mode } },
      },
      MuiButtonBase: {
        defaultProps: { disableRipple: true },
        styleOverrides: { root: { '&.Mui-focusVisible': { outline: `2px solid ${color.accent}`, outlineOffset: -2 } } },
      },
      MuiButton: {
        defaultProps: { size: 'small', disableElevation: true },
        styleOverrides: { root: { fontSize: 13, minWidth: 0, height: 28, padding: '0 10px', whiteSpace: 'nowrap' } },
      },
      MuiIconButton: { defaultProps: { size: 'small' }, styleOverrides: { root: { borderRadius: 6 } } },
      MuiSvgIcon: { styleOverrides: { root: { fontSize: 18 } } },
      MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
      MuiPopover: { defaultProps: { transitionDuration: 0 }, styleOverrides: { paper: floating } },
      MuiDialog: {
        defaultProps: { transitionDuration: 0 },
        styleOverrides: { paper: { ...floating, borderRadius: 10 }, backdrop: { backgroundColor: '#0000004d' } },
      },
      MuiDialogActions: { styleOverrides: { root: { padding: '8px 24px 20px' } } },
      MuiMenu: { styleOverrides: { list: { padding: 4 } } },
      MuiMenuItem: {
        defaultProps: { dense: true },
        styleOverrides: {
          root: {
            fontSize: 13,
            minHeight: 28,
            padding: '2px 8px',
            borderRadius: 4,
            '&.Mui-focusVisible': { outline: 0 },
          },
        },
      },
      MuiTextField: { defaultProps: { size: 'small', autoComplete: 'off' } },
      MuiOutlinedInput: {
        styleOverrides: {
          root: {
            backgroundColor: color.surface,
            '&:hover:not(.Mui-focused, .Mui-error, .Mui-disabled) fieldset': { borderColor: color.muted },
          },
          input: { padding: '4px 8px' },
          notchedOutline: { borderColor: color.border },
        },
      },
      MuiTooltip: {
        defaultProps: { enterDelay: 400, disableInteractive: true },
        styleOverrides: { tooltip: { ...floating, color: color.text, fontSize: 12, fontWeight: 400 } },
      },
      MuiTabs: { styleOverrides: { root: { minHeight: 34 } } },
      MuiTab: { styleOverrides: { root: { minHeight: 34, minWidth: 0, padding: '0 12px' } } },
    },
  });
}
