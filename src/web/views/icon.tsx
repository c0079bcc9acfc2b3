const PATHS = {
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H6',
  redo: 'm10 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H10',
  add: 'M8 3v10M3 8h10',
  close: 'm4 4 8 8M12 4l-8 8',
  copy: 'M6 6h7v7H6zM10 3H3v7',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  next: 'm6 3 5 5-5 5',
  previous: 'M10 3 5 8l5 5',
  passed: 'm3 8.5 3.5 3.5L13 4.5',
  failed: 'm4 4 8 8M12 4l-8 8',
  open: 'M8 3v6.5M8 12.5v.5',
  error: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12M6 6l4 4M10 6l-4 4',
  warning: 'M8 2 1.5 13.5h13zM8 6.5v3M8 11.4v.1',
  note: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12M8 7.5V11M8 5v.1',
  pin: 'M6 2h4v5l2 3H4l2-3zM8 10v4',
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: keyof typeof PATHS;
  label: string;
  onClick: () => void;
  disabled?: boolean;
  expanded?: boolean;
}

export function IconButton({ icon, label, expanded, ...rest }: ButtonProps) {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} aria-expanded={expanded} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
