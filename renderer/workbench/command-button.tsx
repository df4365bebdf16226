import { Button, type ButtonProps, IconButton, Tooltip } from '@mui/material';
import type { ReactNode } from 'react';
import { runCommand, useCommands } from './commands.ts';
import { keysLabel } from './keys.ts';

interface CommandButtonProps {
  id: string;
  /** With a variant, the label shows beside the icon. */
  variant?: ButtonProps['variant'];
}

export function CommandButton({ id, variant }: CommandButtonProps): ReactNode {
  const command = useCommands((commands) => commands.find((each) => each.id === id));
  if (!command) return undefined;
  const { label, keys, enabled, icon: Icon } = command;
  const icon = Icon && <Icon />;
  const shared: Pick<ButtonProps, 'disabled' | 'onClick' | 'onMouseDown'> = {
    disabled: !enabled,
    onClick: () => runCommand(id),
    // The focus stays where the user is working.
    onMouseDown: (event) => event.preventDefault(),
  };
  return (
    <Tooltip describeChild title={keys ? `${label} (${keysLabel(keys)})` : label}>
      <span>
        {variant ? (
          <Button {...shared} variant={variant} startIcon={icon} sx={{ '& .MuiButton-startIcon': { mr: 0.5 } }}>
            {label}
          </Button>
        ) : (
          <IconButton {...shared} aria-label={label} sx={{ color: 'text.secondary' }}>
            {icon}
          </IconButton>
        )}
      </span>
    </Tooltip>
  );
}
