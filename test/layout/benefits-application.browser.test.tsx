import { render } from '@testing-library/react';
import 'formwright/styles.css';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { BenefitsApplication } from '../../stories/benefits-application.stories.js';
import { expectNoAxeViolations } from '../setup/axe.js';
import { byRole, enterStep, keyboard, tabTo } from './keyboard.js';

const Story: any = BenefitsApplication.render;

test.for([
  ['2999-01-01', 'Enter a date in the past'],
  ['1850-01-01', 'Enter a year from 1900 on'],
])('a birth on %s is refused', async ([day, message]) => {
  onTestFinished(() => localStorage.clear());
  render(<Story onSubmit={vi.fn()} />);
  await page.getByLabelText('Date of birth').fill(day!);
  await byRole('button', 'Next').click();
  await expect.element(page.getByLabelText('Date of birth')).toHaveAccessibleDescription(message);
});

test('a benefits application is completed by keyboard alone', async () => {
  const onSubmit = vi.fn();
  render(<Story onSubmit={onSubmit} />);

  await keyboard('{Tab}Maria{Tab}Okafor{Tab}04121988');
  await tabTo(byRole('textbox', 'Street'));
  await keyboard('1 Mill Lane{Tab}LS1 4AP{Enter}');
  await expect.element(byRole('group', 'There is a problem')).toHaveFocus();
  await keyboard('{Tab}{Enter}');
  await expect.element(byRole('textbox', 'Town')).toHaveFocus();
  await keyboard('Leeds');
  await enterStep('Your children');

  for (const name of ['Ada', 'Ben']) {
    await tabTo(byRole('button', 'Add child'));
    await keyboard(`{Enter}${name}`);
  }
  await enterStep('About Ada');
  await keyboard('{Tab}7{Tab}Park Primary');
  await enterStep('About Ben');
  await keyboard('{Tab}2');
  await enterStep('Work');
  await keyboard('{Tab}');
  await enterStep('Payment');
  await keyboard('{Tab}12345678');
  await enterStep('Check your answers');
  await expect.element(byRole('group', 'About Ada')).toHaveTextContent('Park Primary');
  expect(document.body).not.toHaveTextContent('12345678');
  await expectNoAxeViolations(document.body);

  await tabTo(page.getByRole('button', { name: /^Change I am in paid work/i }));
  await keyboard('{Enter}');
  await expect.element(byRole('checkbox', 'I am in paid work')).toHaveFocus();
  await keyboard(' ');
  await enterStep('Your job');
  await keyboard('{Tab}{Enter}');
  await expect.element(byRole('link', 'Job, Employer: This field is required')).toBeVisible();
  await tabTo(byRole('textbox', 'Employer'));
  await keyboard('City Bakery{Tab}1234.5');
  await enterStep('Check your answers');
  await expect.element(byRole('group', 'Your job')).toHaveTextContent('£1,234.50');

  await tabTo(byRole('checkbox', 'These answers are true and complete'));
  await keyboard(' {Tab}{Enter}');
  await expect.poll(() => onSubmit.mock.calls.length).toBe(1);
  expect(onSubmit.mock.lastCall![0]).toEqual({
    firstName: 'Maria',
    lastName: 'Okafor',
    dateOfBirth: '1988-04-12',
    address: { street: '1 Mill Lane', postcode: 'LS1 4AP', town: 'Leeds' },
    children: [
      { name: 'Ada', age: 7, school: 'Park Primary' },
      { name: 'Ben', age: 2 },
    ],
    employed: true,
    job: { employer: 'City Bakery', monthlyPay: 1234.5 },
    accountNumber: '12345678',
    declaration: true,
  });
});
