import { Button, type ButtonProps, IconButton, Tooltip } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { runCommand, useCommands } from './commands.ts';
import { keysLabel } from './keys.ts';

interface CommandButtonProps {
  id: string;
  /** With a variant, the label shows beside the icon. */
  variant?: ButtonProps['variant'];
  /** Shows it as pressed in, as a command that is checked is. */
  isOn?: boolean;
}

const PRESSED_IN = { color: 'primary.main', '&, &:hover': { bgcolor: 'var(--sumac-selection)' } };

export function CommandButton({ id, variant, isOn }: CommandButtonProps): ReactNode {
  const command = useCommands((commands) => commands.find((each) => each.id === id));
  // A tip that stayed after the click would cover what the command has just shown.
  const [isPressed, setIsPressed] = useState(false);
  if (!command) return undefined;
  const { label, keys, enabled, icon: Icon } = command;
  const tip = keys ? `${label} (${keysLabel(keys)})` : label;
  const isIn = isOn ?? command.checked;
  const icon = Icon && <Icon />;
  const shared: Pick<ButtonProps, 'disabled' | 'onClick' | 'onMouseDown'> = {
    disabled: !enabled,
    onClick() {
      setIsPressed(true);
      runCommand(id);
    },
    // The focus stays where the user is working.
    onMouseDown: (event) => event.preventDefault(),
  };
  return (
    <Tooltip describeChild title={isPressed ? '' : tip}>
      <span onPointerEnter={() => setIsPressed(false)}>
        {variant ? (
          <Button {...shared} variant={variant} startIcon={icon} sx={{ '& .MuiButton-startIcon': { mr: 0.5 } }}>
            {label}
          </Button>
        ) : (
          <IconButton
            {...shared}
            aria-label={label}
            aria-pressed={isIn}
            sx={isIn ? PRESSED_IN : { color: 'text.secondary' }}
          >
            {icon}
          </IconButton>
        )}
      </span>
    </Tooltip>
  );
}
