'use client';
import Accordion from '@mui/material/Accordion';
import AccordionDetails from '@mui/material/AccordionDetails';
import AccordionSummary from '@mui/material/AccordionSummary';
import ButtonBase from '@mui/material/ButtonBase';
import MuiDialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import Step from '@mui/material/Step';
import StepLabel from '@mui/material/StepLabel';
import MuiStepper from '@mui/material/Stepper';
import Tab from '@mui/material/Tab';
import MuiTable from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableFooter from '@mui/material/TableFooter';
import TableHead from '@mui/material/TableHead';
import MuiTableRow from '@mui/material/TableRow';
import Tabs from '@mui/material/Tabs';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import type {
  SectionProps,
  StepHeadingProps,
  StepperProps,
  TabBarProps,
} from '../../widgets/templates/layout.js';
import type { DialogProps, TableProps, TableRowProps } from '../../widgets/templates/list.js';
import { useView } from '../../widgets/view.js';
import { badge, Section as PlainSection } from '../default/layout.js';
import { focusDialogContent } from '../dialog-focus.js';
import { Icon, shells } from './look.js';

export function Section(props: SectionProps): ReactNode {
  const { title, description, toggleProps, errors, children } = props;
  if (!toggleProps) return <PlainSection {...props} />;
  return (
    <div role="group" aria-label={title}>
      <Accordion
        variant="outlined"
        disableGutters
        expanded={toggleProps['aria-expanded']}
        onChange={toggleProps.onClick}
        slots={{ heading: 'div', transition: Shown }}
        slotProps={{ region: { role: undefined } }}
      >
        <AccordionSummary expandIcon={<Icon name="expand" />}>
          <Typography component="span" sx={{ fontWeight: 'medium' }}>
            {title}
            {badge(errors)}
          </Typography>
        </AccordionSummary>
        {toggleProps['aria-expanded'] && (
          <AccordionDetails className="fw-stack">
            {description}
            {children}
          </AccordionDetails>
        )}
      </Accordion>
    </div>
  );
}

/** No transition, so that a link in the summary can focus a field as soon as its section opens. */
const Shown = ({ children }: { children?: ReactNode }) => children;

export function TabBar({ tabs }: TabBarProps): ReactNode {
  return (
    <Tabs
      variant="scrollable"
      value={tabs.find(({ selected }) => selected)?.id ?? false}
      sx={{ borderBottom: 1, borderColor: 'divider' }}
    >
      {tabs.map(({ id, title, errors, tabProps }) => (
        <Tab
          key={id}
          value={id}
          label={
            <span>
              {title}
              {badge(errors)}
            </span>
          }
          {...tabProps}
        />
      ))}
    </Tabs>
  );
}

export function Stepper({ label, items }: StepperProps): ReactNode {
  return (
    // In a narrow container the stylesheet hides the names, since the heading gives the current one.
    <MuiStepper
      aria-label={label}
      alternativeLabel
      nonLinear
      activeStep={items.findIndex(({ status }) => status === 'current')}
      sx={{ containerType: 'inline-size' }}
    >
      {items.map(({ id, title, status, errors, onSelect, presence }) => {
        const name = (
          <StepLabel error={!!errors}>
            <span className="fw-step-name" data-presence={presence}>
              {title}
            </span>
            {badge(errors)}
          </StepLabel>
        );
        return (
          <Step
            key={id}
            completed={status === 'done'}
            aria-current={status === 'current' ? 'step' : undefined}
          >
            {onSelect ? (
              <ButtonBase focusRipple onClick={onSelect} sx={{ width: '100%', borderRadius: 1 }}>
                {name}
              </ButtonBase>
            ) : (
              name
            )}
          </Step>
        );
      })}
    </MuiStepper>
  );
}

export function StepHeading({ headingProps, title, caption }: StepHeadingProps): ReactNode {
  return (
    <div>
      <Typography id={headingProps['aria-describedby']} variant="body2" color="textSecondary">
        {caption}
      </Typography>
      <Typography {...headingProps} component="h2" variant="h6" sx={{ outline: 0, scrollMarginTop: '6rem' }}>
        {title}
      </Typography>
    </div>
  );
}

export function Table({ label, headings, totals, children }: TableProps): ReactNode {
  return (
    <div className="fw-table">
      <MuiTable size="small" aria-label={label}>
        <TableHead>
          <MuiTableRow>
            {headings.map(({ key, content, cellProps }) => (
              <TableCell key={key} {...cellProps}>
                {content}
              </TableCell>
            ))}
          </MuiTableRow>
        </TableHead>
        <TableBody>{children}</TableBody>
        {totals && (
          <TableFooter>
            <MuiTableRow>
              <TableCell variant="body" component="th" scope="row">
                {totals[0]?.content}
              </TableCell>
              {totals.slice(1).map(({ key, content, cellProps }) => (
                <TableCell key={key} variant="body" {...cellProps}>
                  {content}
                </TableCell>
              ))}
            </MuiTableRow>
          </TableFooter>
        )}
      </MuiTable>
    </div>
  );
}

export function TableRow({ rootProps, title, cells, actions }: TableRowProps): ReactNode {
  return (
    <MuiTableRow {...rootProps}>
      <TableCell component="th" scope="row">
        {title}
      </TableCell>
      {cells.map(({ key, content, span, cellProps }) => (
        <TableCell key={key} colSpan={span} {...cellProps}>
          {content}
        </TableCell>
      ))}
      {actions && <TableCell className="fw-table-actions">{actions}</TableCell>}
    </MuiTableRow>
  );
}

export function Dialog({ id, role, title, onClose, actions, children }: DialogProps): ReactNode {
  const { dir } = useView().locale;
  return (
    <MuiDialog
      open
      fullWidth
      maxWidth={children ? 'sm' : 'xs'}
      dir={dir}
      aria-labelledby={`${id}-title`}
      slotProps={{ paper: { id, role } }}
      onClose={onClose}
    >
      <DialogTitle id={`${id}-title`}>{title}</DialogTitle>
      {children && (
        // A dialog is outside the form, where the stylesheet's variables do not reach. A floating label needs room above.
        <DialogContent ref={focusDialogContent} sx={{ '&&': { pt: 1 } }}>
          <shells.Display rootProps={{}}>{children}</shells.Display>
        </DialogContent>
      )}
      <DialogActions sx={{ px: 3, pb: 2 }}>{actions}</DialogActions>
    </MuiDialog>
  );
}
