/**
 * A settings screen made of Headless UI's components, as its package has them.
 */
import * as UI from '@headlessui/react';
import React, { useState } from 'react';

const TABS = ['Projects', 'Account', 'Billing'];
const PROJECTS = Array.from({ length: 12 }, (_, index) => `Project ${index + 1}`);
const RATES = ['At once', 'Daily', 'Weekly'];

export function Settings() {
  return (
    <UI.TabGroup>
      <UI.TabList>
        {TABS.map((tab) => (
          <UI.Tab key={tab} className={({ selected }) => (selected ? 'tab selected' : 'tab')}>
            {tab}
          </UI.Tab>
        ))}
      </UI.TabList>
      <UI.TabPanels>
        <UI.TabPanel>
          {PROJECTS.map((name) => (
            <Project key={name} name={name} />
          ))}
        </UI.TabPanel>
        <UI.TabPanel>Your account</UI.TabPanel>
        <UI.TabPanel>Your invoices</UI.TabPanel>
      </UI.TabPanels>
    </UI.TabGroup>
  );
}

function Project({ name }: { name: string }) {
  const [notifies, setNotifies] = useState(true);
  const [rate, setRate] = useState(RATES[1]);
  return (
    <UI.Disclosure as="section" defaultOpen>
      <UI.DisclosureButton>{name}</UI.DisclosureButton>
      <UI.DisclosurePanel>
        <UI.Field>
          <UI.Label>Notifications</UI.Label>
          <UI.Description>Send a message when {name} changes.</UI.Description>
          <UI.Switch checked={notifies} onChange={setNotifies} />
        </UI.Field>
        <UI.RadioGroup value={rate} onChange={setRate} aria-label="How often">
          {RATES.map((each) => (
            <UI.Field key={each}>
              <UI.Radio value={each} />
              <UI.Label>{each}</UI.Label>
            </UI.Field>
          ))}
        </UI.RadioGroup>
        <UI.Menu>
          <UI.MenuButton>More</UI.MenuButton>
          <UI.MenuItems>
            <UI.MenuItem as="button">Archive</UI.MenuItem>
          </UI.MenuItems>
        </UI.Menu>
      </UI.DisclosurePanel>
    </UI.Disclosure>
  );
}
